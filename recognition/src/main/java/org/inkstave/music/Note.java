package org.inkstave.music;

/** One sounding pitch of an event; {@code tied} joins it to the same pitch in the next event. */
public record Note(Pitch pitch, boolean tied) {}
