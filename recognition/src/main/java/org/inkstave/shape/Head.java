package org.inkstave.shape;

/** A note's head, without stem or ledger line. Its centre gives the pitch. */
public record Head(Vec centre, boolean filled, Ink ink) {}
