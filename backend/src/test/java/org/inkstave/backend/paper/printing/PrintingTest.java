package org.inkstave.backend.paper.printing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.assertj.core.api.SoftAssertions;
import org.inkstave.backend.paper.printing.WorksheetLayout.Band;
import org.inkstave.course.Course;
import org.inkstave.course.exercises.Exercise;
import org.inkstave.course.exercises.Stage;
import org.inkstave.course.lessons.Lesson;
import org.inkstave.course.papers.Giveaways;
import org.inkstave.text.Message;
import org.inkstave.text.NoteNaming;
import org.junit.jupiter.api.Test;

class PrintingTest {
  private static SampleSheet sheetOf(String lesson, long seed) {
    Random seeds = new Random(seed);
    return SampleSheet.of(
        Giveaways.fewestIn(Course.lesson(lesson).orElseThrow(), () -> seeds.nextInt(1_000_000)));
  }

  private static List<Locale> everyWording() {
    return Stream.of(Message.BRITISH, Locale.GERMAN, Locale.FRENCH)
        .flatMap(language -> Stream.of(NoteNaming.values()).map(naming -> naming.in(language)))
        .toList();
  }

  @Test
  void everyLessonPrintsWholeAtASizeThatAChildCanWriteOn() throws IOException {
    SoftAssertions each = new SoftAssertions();
    Set<String> texts = new TreeSet<>();
    for (Lesson lesson : Course.lessons()) {
      SampleSheet sheet = sheetOf(lesson.id(), 1);
      each.assertThat(sheet.layout().items()).as(lesson.id()).hasSameSizeAs(lesson.steps());
      for (WorksheetLayout.Item item : sheet.layout().items()) {
        for (Band band : item.answers()) {
          each.assertThat(band.bottom())
              .as(item.exercise())
              .isLessThan(SheetGeometry.BODY.bottom() + 0.1);
          each.assertThat(band.space())
              .as(item.exercise())
              .matches(space -> space == 0 || space >= 2.8, "large enough");
        }
      }
      for (Exercise exercise : sheet.exercises()) {
        for (Locale words : everyWording()) {
          texts.add(PaperQuestion.promptOf(exercise).in(words));
          PaperQuestion.choicesOf(exercise).forEach(choice -> texts.add(choice.in(words)));
        }
      }
    }
    try (PDDocument document = new PDDocument()) {
      Typeface typeface = new Typeface(document);
      each.assertThat(
              texts.stream().filter(text -> !typeface.has(text.replaceAll(TextSigns.ANY, ""))))
          .as("words that need a font of the server's")
          .isEmpty();
    }
    each.assertAll();
  }

  @Test
  void aClefFromMemoryIsNotOnThePageThatShowsIt() {
    SampleSheet sheet = sheetOf("treble-clef", 1);
    List<Stage> first = sheet.page(0).stream().map(it -> it.exercise().stage()).toList();

    assertThat(first).isNotEmpty().doesNotContain(Stage.MEMORY);
    assertThat(sheet.exercises()).anyMatch(exercise -> exercise.stage() == Stage.MEMORY);
  }

  @Test
  void aNoteThatIsCopiedIsNeverAskedForAgain() {
    for (int seed = 0; seed < 20; seed++) {
      List<Object> copied = new ArrayList<>();
      List<Object> asked = new ArrayList<>();
      for (Exercise exercise : sheetOf("treble-notes", seed).exercises()) {
        var music = exercise.isWritten() ? exercise.writing().answer() : exercise.shown();
        var note = music.parts().get(0).staves().get(0).get(0).voices().get(0).events().get(0);
        (exercise.stage() == Stage.MEMORY ? asked : copied).add(note.notes());
      }
      assertThat(asked).isNotEmpty().doesNotContainAnyElementsOf(copied);
    }
  }

  @Test
  void sixteenBarsGoOnOverPagesAndDoNotShrink() {
    SampleSheet sheet = SampleSheet.of(List.of(SampleSheet.tiedBars(16)));
    List<PrintedStave> staves = new ArrayList<>();
    for (int page = 0; page < sheet.layout().pageCount(); page++) {
      sheet.page(page).forEach(item -> staves.addAll(item.answer()));
    }

    assertThat(sheet.layout().items().get(0).answers()).hasSizeGreaterThan(1);
    assertThat(staves)
        .hasSameSizeAs(sheet.exercises().get(0).sheet().staves())
        .allMatch(stave -> stave.space() >= 3 && stave.yOf(4) < SheetGeometry.BODY.bottom());
  }

  @Test
  void musicSignsAmongWordsNeedNoFont() throws IOException {
    SampleSheet sheet = SampleSheet.ofIds("kind.name-note.1.1");
    try (PDDocument pdf = Loader.loadPDF(sheet.pdf("Ann B♭ Bea F♯ Cy E♮ Di ♩ ♪"))) {
      assertThat(new PDFTextStripper().getText(pdf))
          .containsSubsequence("Ann B", "Bea F", "Cy E", "Di");
    }
  }

  @Test
  void eachCopyHasItsOwnNameInAnyScript() throws IOException {
    SampleSheet sheet = SampleSheet.ofIds("kind.name-note.1.1");
    try (PDDocument pdf = Loader.loadPDF(sheet.pdf("Łucja (Ω)", "Олег", "さくら", "مريم"))) {
      PDFTextStripper second = new PDFTextStripper();
      second.setStartPage(2);
      second.setEndPage(2);
      assertThat(pdf.getNumberOfPages()).isEqualTo(4);
      assertThat(second.getText(pdf)).contains("Олег", "Tick one box").doesNotContain("Łucja");
    }
  }
}
