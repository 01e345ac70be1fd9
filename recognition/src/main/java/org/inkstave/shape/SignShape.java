package org.inkstave.shape;

/**
 * Any symbol but a note or a time signature.
 *
 * @param anchor the place that it points at: the window of a sharp or natural, a flat's bowl, a
 *     treble clef's curl, the line between a bass clef's dots; otherwise its middle
 * @param mirrored whether it is drawn back to front
 */
public record SignShape(Sign sign, Vec anchor, boolean mirrored, Ink ink, Certainty certainty)
    implements Shape {}
