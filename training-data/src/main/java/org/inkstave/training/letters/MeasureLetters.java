package org.inkstave.training.letters;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.inkstave.classify.internal.letters.Letters;
import org.inkstave.classify.internal.letters.Lexicons;
import org.inkstave.classify.internal.letters.Ranking;
import org.inkstave.classify.internal.letters.Word;
import org.inkstave.ink.Blank.Expects;
import org.inkstave.marking.Names;
import org.inkstave.music.Pitch;
import org.inkstave.shape.Box;
import org.inkstave.shape.Vec;
import org.inkstave.text.NoteNaming;
import org.inkstave.training.Dice;
import org.inkstave.training.HomusFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Measures the readers of letters on answers composed from the held-out writers' characters. */
@Command(
    name = "letters.MeasureLetters",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description = "Measures the readers of letters and figures on held-out writers.")
public final class MeasureLetters implements Callable<Integer> {
  /** The truth of ink that should be doubted. */
  private static final String NO_ANSWER = "?";

  private static final List<String> NUMERALS = List.of("I", "II", "III", "IV", "V", "VI", "VII");

  @Option(names = "--letters", required = true, description = "The folder of DigiLeTs writers.")
  private Path letters;

  @Option(names = "--homus", required = true, description = "The folder of HOMUS writers.")
  private Path homus;

  @Option(names = "--cases", description = "How many of each kind.")
  private int cases = 700;

  @Option(names = "--rough", description = "Distort each character as a child might.")
  private boolean rough;

  @Option(
      names = "--taught",
      description = "Teach one sample of each character of each writer, and read the others.")
  private boolean taught;

  @Option(names = "--pictures", description = "A folder for pictures of what was not read rightly.")
  private @Nullable Path pictures;

  private Letters reader = Letters.standard();
  private final List<String> terms =
      Lexicons.vocabulary().stream().filter(term -> term.length() > 3).toList();
  private final Dice dice = new Dice(1);
  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  public static void main(String[] args) {
    System.exit(new CommandLine(new MeasureLetters()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    List<HomusFile> music = MusicWriters.read(homus).heldOut();
    var signs = MusicWriters.characters(music);
    List<LetterWriters.Writer> writers = LetterWriters.read(letters).heldOut();
    if (taught) {
      writers = writers.stream().map(this::taughtBy).toList();
    }
    for (int i = 0; i < cases; i++) {
      Answers hand = new Answers(writers.get(i % writers.size()), signs, dice, rough);
      blanks(hand);
      nonAnswers(hand);
      figures(hand);
      if (i % 3 == 0) {
        working(hand);
      }
    }
    for (int i = 0; i < cases; i++) {
      otherNames(new Answers(writers.get(i % writers.size()), signs, dice, rough));
    }
    for (HomusFile time : music.stream().filter(MusicWriters::isFigures).toList()) {
      String truth = time.name().replace("-Time", "").replace('-', '/');
      tally("time-homus")
          .add(time.strokes(), truth, reader.time(StrokeGeometry.ink(time.strokes())));
    }
    for (Map.Entry<String, Tally> kind : tallies.entrySet()) {
      System.out.printf("%-18s %s%n", kind.getKey(), kind.getValue().summary());
      if (pictures != null) {
        kind.getValue().picture(Files.createDirectories(pictures).resolve(kind.getKey() + ".png"));
      }
    }
    return 0;
  }

  /** Teaches the reader each of a writer's first samples, and gives the writer without them. */
  private LetterWriters.Writer taughtBy(LetterWriters.Writer writer) {
    var others = new TreeMap<>(writer.characters());
    others.replaceAll((character, samples) -> samples.subList(1, samples.size()));
    for (char character : others.keySet()) {
      var first = StrokeGeometry.moved(writer.samples(character).get(0), place -> place.times(2));
      reader =
          reader.taught(reader.samples(StrokeGeometry.ink(first), Character.toString(character)));
    }
    return new LetterWriters.Writer(others);
  }

  private Tally tally(String kind) {
    return tallies.computeIfAbsent(kind, k -> new Tally());
  }

  private void blank(String kind, List<List<Vec>> strokes, String written, Expects expects) {
    tally(kind).add(strokes, typed(written), reader.answer(StrokeGeometry.ink(strokes), expects));
  }

  private static String typed(String written) {
    return written.replace('♯', '#').replace('♭', 'b').replace("×", "##");
  }

  private String any(String characters) {
    return Character.toString(characters.charAt(dice.roll(0, characters.length() - 1)));
  }

  private String note(String letters) {
    return any(letters)
        + List.of("", "♯", "♭", "b", "×", "♭♭").get(dice.weighted(10, 5, 4, 1, 1, 1));
  }

  private String chord() {
    String numeral = dice.pick(NUMERALS);
    return (dice.chance(0.2) ? numeral.toLowerCase(Locale.ROOT) : numeral)
        + (dice.chance(0.6) ? any("abc") : "");
  }

  private void blanks(Answers hand) {
    String note = note("ABCDEFGABCDEFGabcdefg");
    blank("note", hand.text(note, 2), note, Expects.NOTE);
    String number = Integer.toString(dice.roll(1, dice.chance(0.7) ? 16 : 128));
    blank("number", hand.text(number, 2), number, Expects.NUMBER);
    String chord = chord();
    blank("chord", hand.text(chord, 2), chord, Expects.CHORD);
    String term = dice.pick(terms);
    String word = dice.chance(0.15) ? term.toUpperCase(Locale.ROOT) : term;
    blank("word", hand.text(word, 2), word, Expects.WORD);

    boolean isWord = dice.chance(0.3);
    List<List<Vec>> first = hand.text(isWord ? dice.pick(terms) : note("ABCDEFG"), 2);
    List<List<Vec>> struck =
        StrokeGeometry.both(first, new NonLetters(dice).crossingOut(StrokeGeometry.box(first)));
    Vec beside = new Vec(StrokeGeometry.box(struck).right() + dice.between(0.5, 2), 0);
    String second = isWord ? word : note;
    List<List<Vec>> mended =
        StrokeGeometry.both(struck, StrokeGeometry.moved(hand.text(second, 2), beside::plus));
    blank("crossed-out", mended, second, isWord ? Expects.WORD : Expects.NOTE);
  }

  private void otherNames(Answers hand) {
    String sign = List.of("", "♯", "♭").get(dice.weighted(2, 1, 1));
    String letter = any("ABCDEFG");
    Pitch pitch = Pitch.parse(typed(letter + sign) + 4);
    for (NoteNaming naming : List.of(NoteNaming.GERMAN, NoteNaming.SOLFEGE)) {
      Locale locale = naming.in(Locale.ENGLISH);
      String name =
          naming == NoteNaming.GERMAN
              ? Names.pitch(pitch).in(locale)
              : Names.letter(pitch).in(locale) + sign;
      name = dice.chance(0.5) ? name.toLowerCase(locale) : name;
      List<List<Vec>> strokes = hand.text(name.replace('é', 'e'), 2);
      if (name.contains("é")) {
        strokes = StrokeGeometry.both(strokes, List.of(accent(strokes, !sign.isEmpty())));
      }
      Ranking read = reader.forNames(naming).answer(StrokeGeometry.ink(strokes), Expects.NOTE);
      tally("note-" + naming.id()).add(strokes, typed(letter + sign), read);
    }
  }

  /** The writers gave no accents, so a made-up one goes over the second character. */
  private List<Vec> accent(List<List<Vec>> word, boolean ofThree) {
    Box box = StrokeGeometry.box(word);
    double x = box.left() + box.width() * (ofThree ? 0.5 : 0.78);
    double top =
        word.stream()
            .flatMap(List::stream)
            .filter(at -> Math.abs(at.x() - x) < 0.3)
            .mapToDouble(Vec::y)
            .min()
            .orElse(box.top());
    Vec foot = new Vec(x - 0.1, top - dice.between(0.15, 0.5));
    double length = dice.between(0.25, 0.7);
    return List.of(foot, foot.plus(new Vec(length * dice.between(0.4, 1), -length)));
  }

  private void nonAnswers(Answers hand) {
    StringBuilder word = new StringBuilder(dice.pick(terms));
    int at = dice.roll(1, word.length() - 2);
    word.replace(at, at + dice.roll(0, 1), dice.chance(0.7) ? any("aeioucdlmnrst") : "");
    String misspelt = word.toString();
    if (!misspelt.contains(" ") && !terms.contains(misspelt)) {
      blank("misspelt", hand.text(misspelt, 2), misspelt, Expects.WORD);
    }
    blank(
        "not-a-note",
        hand.text(any("HKLMNRSTUVWXYZhkmnrstuwxyz23457"), 2),
        NO_ANSWER,
        Expects.NOTE);
    List<List<Vec>> doodle = new WritingHabits(dice).bent(new NonLetters(dice).notACharacter(), 1);
    blank("doodle", doodle, NO_ANSWER, dice.pick(List.of(Expects.values())));
  }

  private void figures(Answers hand) {
    String beats =
        Integer.toString(
            dice.chance(0.8) ? dice.pick(List.of(2, 3, 4, 5, 6, 7, 9, 12)) : dice.roll(1, 32));
    String unit = Integer.toString(1 << dice.weighted(1, 6, 10, 10, 5, 1, 1));
    List<List<Vec>> time = hand.time(beats, unit);
    tally("time").add(time, beats + "/" + unit, reader.time(StrokeGeometry.ink(time)));
    List<List<Vec>> upsideDown = hand.time(any("248"), any("335679"));
    tally("time-upside-down")
        .add(upsideDown, NO_ANSWER, reader.time(StrokeGeometry.ink(upsideDown)));
    String figure = any("23456789");
    List<List<Vec>> tuplet = hand.text(figure, 1.2);
    tally("tuplet").add(tuplet, figure, reader.tuplet(StrokeGeometry.ink(tuplet)));
  }

  /** A row of labels from one to three spaces apart. Each must come back with its own strokes. */
  private void working(Answers hand) {
    int kind = dice.weighted(3, 2, 4, 1);
    double height = dice.between(1.1, 2);
    List<List<Vec>> row = new ArrayList<>();
    List<Integer> starts = new ArrayList<>(List.of(0));
    List<String> labels = new ArrayList<>();
    double x = 0;
    while (labels.size() < 6) {
      String count =
          dice.chance(0.15) ? "+" : Integer.toString(dice.roll(1, dice.chance(0.8) ? 4 : 12));
      String label = List.of(note("ABCDEFG"), note("abcdefg"), count, chord()).get(kind);
      row.addAll(StrokeGeometry.moved(hand.text(label, height), new Vec(x, 7)::plus));
      x = StrokeGeometry.box(row).right() + dice.between(1, 3);
      labels.add(typed(label));
      starts.add(row.size());
    }
    List<Word> words = reader.working(StrokeGeometry.ink(row));
    for (int i = 0; i < labels.size(); i++) {
      int first = starts.get(i);
      Ranking read =
          words.stream()
              .filter(word -> word.ink().strokes().contains(first))
              .map(Word::readings)
              .findFirst()
              .orElseThrow();
      List<List<Vec>> strokes =
          IntStream.range(first, starts.get(i + 1)).mapToObj(row::get).toList();
      tally("working").add(strokes, labels.get(i), read);
    }
  }
}
