package org.inkstave.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.stream.Stream;
import org.inkstave.marking.Names;
import org.inkstave.music.Pitch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoteNamingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          en-GB | [B, B flat, E flat, A double flat, B double flat, F sharp, B double sharp]
          de | [H, B, Es, Asas, Heses, Fis, Hisis]
          en-US-x-german | [H, B, Es, Asas, Heses, Fis, Hisis]
          de-x-letters | [B, B♭, E♭, A♭♭, B♭♭, F♯, B♯♯]
          fr-CA | [Si, Si bémol, Mi bémol, La double bémol, Si double bémol, Fa dièse, Si double dièse]
          en-x-solfege | [Si, Si flat, Mi flat, La double flat, Si double flat, Fa sharp, Si double sharp]
          """)
  void theNamingGivesTheNameAndTheLanguageItsSign(String tag, String names) {
    assertThat(
            Stream.of("B4", "Bb4", "Eb4", "Abb4", "Bbb4", "F#4", "B##4")
                .map(pitch -> Names.pitch(Pitch.parse(pitch)).in(Locale.forLanguageTag(tag)))
                .toList())
        .hasToString(names);
  }

  @Test
  void aGermanMinorKeyHasASmallLetter() {
    Message key = ((Slot.Note) Slot.named("Fs_minor")).name();
    assertThat(key.in(Locale.GERMAN)).isEqualTo("fis-Moll");
    assertThat(key.capitalised().in(NoteNaming.SOLFEGE.in(Locale.GERMAN))).isEqualTo("Fa♯-Moll");
    assertThat(key.in(Message.BRITISH)).isEqualTo("F sharp minor");
  }
}
