package org.inkstave.shape;

import org.inkstave.music.Time;

/** A time signature, with any fraction line that was drawn between its figures. */
public record TimeShape(Time time, Ink ink, Certainty certainty) implements Shape {}
