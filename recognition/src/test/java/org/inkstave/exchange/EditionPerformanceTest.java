package org.inkstave.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.inkstave.music.Bar;
import org.inkstave.music.Event;
import org.inkstave.music.Grace;
import org.inkstave.music.Part;
import org.inkstave.music.Pitch;
import org.inkstave.music.Score;
import org.inkstave.music.Signpost;
import org.inkstave.music.Value;
import org.inkstave.music.Voice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the signs of real editions are played. */
class EditionPerformanceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          -, da_capo                                      ; 0 1 0 1
          -, fine, da_capo                                ; 0 1 2 0 1
          -, segno, to_coda, dal_segno, coda              ; 0 1 2 3 1 2 4
          -, coda, da_capo, coda                          ; 0 1 2 0 3
          -, fine :|, |:, da_capo :|                      ; 0 1 0 1 2 3 2 3 0 1
          -, [1 :|, [2 fine, da_capo                      ; 0 1 0 2 3 0 2
          -, dal_segno, -                                 ; 0 1 2
          -, new_piece, - :|, da_capo                     ; 0 1 2 1 2 3 1 2 3
          """)
  void jumpsAreTakenOnceAndWithNoRepeats(String signs, String order) {
    List<Bar> bars = new ArrayList<>();
    for (String text : signs.split(", ", -1)) {
      Bar bar = Scores.bar(text).withVoices(List.of(new Voice(Scores.events("C4/2"))));
      String name = text.replaceAll("[^a-z_]", "").toUpperCase(Locale.ROOT);
      bars.add(
          name.isEmpty() ? bar : bar.withFlow(Scores.signed(bar.flow(), Signpost.valueOf(name))));
    }
    assertThat(
            Performance.of(Score.of(bars)).moments().stream()
                .map(moment -> String.valueOf(moment.bar()))
                .collect(Collectors.joining(" ")))
        .isEqualTo(order);
  }

  @Test
  void thePedalHoldsBothHandsUntilItIsChangedOrLifted() throws Exception {
    List<Bar> right = List.of(Scores.bar("C5/8 D5/8 E5/8 F5/8"), Scores.bar("G5/4 r/4"));
    List<Bar> left =
        List.of(Scores.bar("C3/4:pedal_down D3/4:pedal_down,pedal_up"), Scores.bar("r/2"));
    Score score = new Score("", 60, List.of(new Part("", List.of(right, left))));
    assertThat(Scores.heard(score))
        .containsExactly(
            "48@0+1", "72@0+1", "74@0.5+0.5", "50@1+1", "76@1+1", "77@1.5+0.5", "79@2+1");

    Track top =
        MidiSystem.getSequence(new ByteArrayInputStream(Scores.export(score, ScoreFormat.MIDI)))
            .getTracks()[1];
    List<String> pedal = new ArrayList<>();
    for (int i = 0; i < top.size(); i++) {
      if (top.get(i).getMessage() instanceof ShortMessage message
          && message.getCommand() == ShortMessage.CONTROL_CHANGE) {
        pedal.add(message.getData1() + "=" + message.getData2() + "@" + top.get(i).getTick());
      }
    }
    assertThat(pedal).containsExactly("64=127@20", "64=0@960", "64=127@980", "64=0@1920");
  }

  @Test
  void pedalledStavesStayOnePartThoughTheyShareAKey() {
    List<Bar> right = List.of(Scores.bar("C4/4 E4/4"));
    List<Bar> left = List.of(Scores.bar("C4/2:pedal_down,pedal_up"));
    Score score = new Score("", 60, List.of(new Part("", List.of(right, left))));
    assertThat(Scores.through(ScoreFormat.MUSICXML, score)).isEqualTo(score);
  }

  @Test
  void aFifthVoiceIsExportedWithAWarning() {
    List<Voice> five =
        Stream.of("C4/2", "E4/2", "G4/2", "C5/2", "E5/2")
            .map(text -> new Voice(Scores.events(text)))
            .toList();
    Score score = Score.of(List.of(Scores.bar("").withVoices(five)));
    assertThat(Scores.heard(Scores.through(ScoreFormat.MUSICXML, score))).hasSize(5);
    assertThat(ScoreFormat.MUSICXML.check(score))
        .singleElement()
        .asString()
        .contains("four voices");
  }

  @Test
  void aPedalThatIsNeverLiftedEndsWithItsBar() {
    assertThat(Scores.heard(Scores.of("C4/4:pedal_down r/4", "D4/4 r/4")))
        .containsExactly("60@0+2", "62@2+1");
  }

  @Test
  void anArpeggioIsSpreadAndEndsTogether() {
    assertThat(Scores.heard(Scores.of("C4+E4+G4/4:arpeggio C4+G4/4:arpeggio_down")))
        .containsExactly("60@0+1", "64@0.062+0.938", "67@0.125+0.875", "67@1+1", "60@1.062+0.938");
  }

  @Test
  void aCueIsSilentButASmallNoteIsPlayed() {
    assertThat(Scores.heard(Scores.of("C4/4:cue D4/4:small"))).containsExactly("62@1+1");
  }

  @Test
  void aSharedHeadIsStruckOnce() {
    Bar bar =
        Scores.bar("")
            .withVoices(
                List.of(new Voice(Scores.events("C4/4 D4/4")), new Voice(Scores.events("C4/2"))));
    assertThat(Scores.heard(new Score("", 60, Score.of(List.of(bar)).parts())))
        .containsExactly("60@0+2", "62@1+1");
  }

  @Test
  void graceNotesSoundInChordsAndAfterTheirNote() {
    Event event =
        Scores.events("C4/2")
            .get(0)
            .after(
                List.of(
                    grace("D4", Grace.Place.BEFORE),
                    grace("F4", Grace.Place.IN_CHORD),
                    grace("B3", Grace.Place.AFTER)));
    Bar bar = Scores.bar("").withVoices(List.of(new Voice(List.of(event))));
    assertThat(Scores.heard(new Score("", 60, Score.of(List.of(bar)).parts())))
        .containsExactly("62@0+0.125", "65@0+0.125", "60@0.125+1.75", "59@1.875+0.125");
  }

  private static Grace grace(String pitch, Grace.Place place) {
    return new Grace(Pitch.parse(pitch), Value.of(16), true, place);
  }
}
