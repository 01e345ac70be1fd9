package org.inkstave.course.context;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.inkstave.course.Tune;
import org.inkstave.course.Tunes;
import org.inkstave.course.exercises.Choosing;
import org.inkstave.course.exercises.Drill;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.internal.tunes.LibraryTune;
import org.inkstave.course.internal.tunes.Shorthand;
import org.inkstave.course.internal.tunes.TuneFile;
import org.inkstave.music.Pitch;
import org.inkstave.music.Score;
import org.inkstave.music.Tonality;
import org.inkstave.text.Message;
import org.junit.jupiter.api.Test;

class ExtractTest {
  private static Score score(String shorthand) {
    return Shorthand.parse(shorthand).score();
  }

  private static Map<String, String> answersOn(Score score, int grade) {
    Map<String, String> answers = new TreeMap<>();
    for (int seed = 0; seed < 60; seed++) {
      for (Exercise asked :
          Extract.of(score, Set.of(), seed).orElseThrow().questions("x", grade, seed)) {
        answers.put(
            asked.instruction().toString(), ((Choosing) asked.question()).right().toString());
      }
    }
    return answers;
  }

  @Test
  void theAnswersAreThoseThatAMusicianGives() {
    Score minor = score("treble 1 6/8 E4/4 G4/8 B4/4. | A4/8 C5 E5 D#5/4. | F#4/4. D#4 | E4/2. ||");
    assertThat(answersOn(minor, 5))
        .containsEntry("What key is this music in?", "E minor")
        .containsEntry(
            "What does the time signature of this music tell you?", "compound duple time")
        .containsEntry("Which bar has the highest note?", "bar 2")
        .containsEntry("Which bar has the lowest note?", "bar 3")
        .containsEntry("What is the name of the 1st note of bar 3?", "F sharp")
        .containsEntry("How many semiquavers last as long as the 1st note of bar 4?", "12")
        .containsEntry("What is the interval between the 1st and 2nd notes of bar 3?", "minor 3rd")
        .containsEntry(
            "The key is E minor. Which degree of the scale is the 2nd note of bar 3?",
            "leading note")
        .containsEntry("The key is E minor. Which chord do the notes of bar 1 make?", "I (tonic)");
  }

  @Test
  void anUpbeatIsNotCounted() {
    Score tune = score("treble 0 3/4 G4/4 | C5/2 E5/4 | D5/2 B4/4 | C5/2 ||");
    assertThat(answersOn(tune, 1))
        .containsEntry("What is the name of the 1st note of the 2nd bar after the upbeat?", "D");
  }

  @Test
  void aModalOrUnfinishedTuneHasNoKey() {
    for (String tune :
        List.of(
            "treble 0 2/4 D4/4 F4 | A4 B4 | D4/2 ||",
            "treble 0 2/4 A4/4 G4 | E4 G4 | A4/2 ||",
            "treble 1 2/4 G4/4 B4 | A4 F#4 | D4/2 ||")) {
      assertThat(answersOn(score(tune), 5).keySet()).noneMatch(prompt -> prompt.contains("key"));
    }
  }

  @Test
  void aDoubtedBarIsNeverUsed() {
    Score tune = score("treble 0 2/4 C4/4 D4 | E4 F4 | A5 A5 | G4 F4 | E4 D4 | C4/2 ||");
    for (int seed = 0; seed < 10; seed++) {
      Extract extract = Extract.of(tune, Set.of(2), seed).orElseThrow();
      assertThat(extract.staves().get(0).stream().flatMap(BarContents::pitches))
          .doesNotContain(Pitch.parse("A5"));
    }
    assertThat(Extract.of(tune, Set.of(1, 3, 5), 0)).isEmpty();
  }

  @Test
  void theKeyOfARealTuneIsNeverWrong() {
    int found = 0;
    for (LibraryTune tune : TuneFile.all()) {
      Optional<Tonality> key = KeyFinder.of(tune.score().parts().get(0).staves());
      key.ifPresent(
          it -> assertThat(Drill.idOf(it)).as(tune.id()).isEqualTo(Drill.idOf(tune.key())));
      found += key.isPresent() ? 1 : 0;
    }
    assertThat(found).isGreaterThan(TuneFile.all().size() / 2);
  }

  @Test
  void everyQuestionOnARealTuneHasOneRightChoiceAndWords() {
    for (Tune tune : Tunes.all()) {
      List<Exercise> asked = tune.questions(tune.grade(), 7);
      assertThat(asked).as(tune.id()).hasSizeGreaterThan(3);
      for (Exercise one : asked) {
        Choosing question = (Choosing) one.question();
        assertThat(question.choices().stream().map(Message::toString))
            .doesNotHaveDuplicates()
            .hasSizeBetween(2, 4)
            .contains(question.right().toString());
        assertThat(question.explanation() + " " + question.wording().hint() + one.instruction())
            .doesNotContain("{", "context.");
      }
    }
  }
}
