package org.inkstave.music;

import java.util.Locale;

/** A clef, which ties pitches to steps: lines and spaces counted up from the middle line. */
public enum Clef {
  TREBLE("B4"),
  BASS("D3"),
  ALTO("C4"),
  TENOR("A3");

  private final int middleLine;

  Clef(String middleLine) {
    this.middleLine = Pitch.parse(middleLine).diatonic();
  }

  public int stepOf(Pitch pitch) {
    return pitch.diatonic() - middleLine;
  }

  public Pitch pitchAt(int step, int alter) {
    return new Pitch(middleLine + step, alter);
  }

  /** The name used in JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
