package org.inkstave.exchange;

import java.util.Map;
import java.util.Set;

/** Names the MusicXML elements that the model cannot hold. */
final class Omissions {
  /** These only say how to draw what is kept, and are worked out again on export. */
  private static final Set<String> DERIVED =
      Set.of(
          "stem",
          "beam",
          "accidental",
          "tuplet",
          "encoding",
          "miscellaneous",
          "voice",
          "staff",
          "offset");

  private static final Map<String, String> WORDS =
      Map.ofEntries(
          Map.entry("lyric", "lyrics"),
          Map.entry("harmony", "chord names"),
          Map.entry("figured-bass", "figured bass"),
          Map.entry("words", "written directions"),
          Map.entry("rehearsal", "rehearsal marks"),
          Map.entry("technical", "fingering and other playing marks"),
          Map.entry("notehead", "special note heads"),
          Map.entry("arpeggiate", "arpeggio signs"),
          Map.entry("pedal", "pedal marks"),
          Map.entry("octave-shift", "octave signs (the notes keep their pitch)"),
          Map.entry("print", "page layout"),
          Map.entry("defaults", "page layout"),
          Map.entry("credit", "text on the page"),
          Map.entry("creator", "the names of composers and writers"),
          Map.entry("rights", "the copyright notice"),
          Map.entry("part-group", "brackets that group parts"),
          Map.entry("measure-style", "multi-bar rests and slashes"),
          Map.entry("staff-details", "special staves"),
          Map.entry("ornaments", "ornaments"));

  private Omissions() {}

  static String of(XmlNode node) {
    return of(WORDS.getOrDefault(node.name(), Texts.quoted(node.name())));
  }

  static String of(String what) {
    return "Left out: " + what;
  }

  static boolean matters(XmlNode node) {
    return !DERIVED.contains(node.name());
  }
}
