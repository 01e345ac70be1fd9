package org.inkstave.classify;

/** Some ink whose class is known. Its features hold only for the network that made them. */
public record Sample(Label label, Features features) {}
