package org.inkstave.course.internal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkstave.course.internal.text.Terms;
import org.inkstave.course.internal.tunes.Shorthand;
import org.inkstave.course.lessons.MusicExample;
import org.inkstave.course.lessons.MusicExample.Caption;
import org.inkstave.course.lessons.MusicExample.Spot;
import org.inkstave.music.Bar;
import org.inkstave.music.Barline;
import org.inkstave.music.Clef;
import org.inkstave.music.Event;
import org.inkstave.music.Flow;
import org.inkstave.music.Grace;
import org.inkstave.music.Key;
import org.inkstave.music.Part;
import org.inkstave.music.Pitch;
import org.inkstave.music.Score;
import org.inkstave.music.Time;
import org.inkstave.music.Tuplet;
import org.inkstave.music.Value;
import org.inkstave.music.Voice;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * Reads an example: {@link Shorthand}, with the staves, voices, changes of signs and captions that
 * a teacher's examples need. docs/course.md has its form.
 */
final class ExampleText {
  private static final Pattern TEMPO = Pattern.compile("tempo=(\\d+)(?:>(\\d+))?");
  private static final Pattern EVENT =
      Pattern.compile(
          "(?:\\{(?<slash>/?)(?<grace>[A-G#b\\d]+)})?(?<notes>r|[A-G#b\\d+]+)"
              + "(?:/(?<base>\\d+)(?<dots>\\.*)(?::(?<figure>\\d))?)?(?<signs>~?(?:\\[[a-z,_]+])?)"
              + "(?<star>\\*?)(?:\\^(?<above>[^<]+))?(?:<(?<below>.+))?");
  private static final Pattern NAME = Pattern.compile("[A-G][♯♭]?m?");
  private static final Map<String, Barline> BARLINES =
      Map.of(
          "|", Barline.SINGLE,
          "!", Barline.DOUBLE,
          "||", Barline.FINAL,
          ":|", Barline.REPEAT,
          ",", Barline.NONE);

  private final List<List<Bar>> staves = new ArrayList<>();
  private final List<Caption> captions = new ArrayList<>();
  private final List<Spot> starred = new ArrayList<>();

  private ExampleText() {}

  static MusicExample parse(List<String> words) {
    Matcher tempo = TEMPO.matcher(words.get(0));
    boolean timed = tempo.matches();
    ExampleText text = new ExampleText();
    split(words.subList(timed ? 1 : 0, words.size()), "//").forEach(text::addStave);
    double first = timed ? Integer.parseInt(tempo.group(1)) : Score.USUAL_TEMPO;
    return new MusicExample(
        new Score("", first, List.of(new Part("", text.staves))),
        List.copyOf(text.captions),
        List.copyOf(text.starred),
        null,
        timed && tempo.group(2) != null ? Integer.valueOf(tempo.group(2)) : null);
  }

  private static List<List<String>> split(List<String> words, String at) {
    List<List<String>> runs = new ArrayList<>();
    List<String> rest = words;
    for (int end = rest.indexOf(at); end >= 0; end = rest.indexOf(at)) {
      runs.add(rest.subList(0, end));
      rest = rest.subList(end + 1, rest.size());
    }
    runs.add(rest);
    return runs;
  }

  private void addStave(List<String> words) {
    StaveText stave = new StaveText(words.subList(0, 3));
    words.subList(3, words.size()).forEach(stave::read);
    if (stave.bars.isEmpty() || !stave.voices.get(0).isEmpty()) {
      stave.closeBar(Barline.NONE);
    }
    staves.add(stave.bars);
  }

  /** {@code $name} is a word of the bundle, and {@code =A} is no note's name. */
  private static Message caption(String text) {
    if (text.startsWith("$")) {
      return Message.of("lessons.caption." + text.substring(1));
    }
    List<String> words = List.of(text.split("_", 0));
    return words.stream().allMatch(NAME.asMatchPredicate())
        ? words.stream().map(ExampleText::noteName).reduce(Message.EMPTY, Message::then)
        : Message.verbatim(text.replace('_', ' ').replaceFirst("^=", ""));
  }

  private static Message noteName(String name) {
    Pitch pitch = Pitch.parse(name.replace('♯', '#').replace('♭', 'b').replace("m", "") + 4);
    Message note = Terms.brief(pitch);
    return name.endsWith("m") ? Message.of("notes.short-minor", note) : note;
  }

  /** One stave, as it is read from left to right. */
  private final class StaveText {
    private final List<Bar> bars = new ArrayList<>();
    private final List<List<Event>> voices = new ArrayList<>(List.of(new ArrayList<>()));
    private Clef clef = Clef.TREBLE;
    private Key key = Key.NONE;
    private @Nullable Time time;
    private Value value = Value.of(1);
    private boolean startsRepeat;
    private List<Integer> endings = List.of();

    StaveText(List<String> signs) {
      change(signs);
    }

    void read(String word) {
      Barline barline = BARLINES.get(word);
      if (barline != null) {
        closeBar(barline);
      } else if (word.equals("|:")) {
        startsRepeat = true;
      } else if (word.equals("&")) {
        voices.add(new ArrayList<>());
      } else if (word.matches("\\d\\.")) {
        endings = List.of(Integer.parseInt(word.substring(0, 1)));
      } else if (word.startsWith("@")) {
        change(List.of(word.substring(1).split(",", -1)));
      } else {
        add(word);
      }
    }

    void closeBar(Barline barline) {
      List<Voice> filled = voices.stream().map(Voice::new).toList();
      Flow flow = new Flow(0, endings, Flow.PLAIN.plays());
      bars.add(new Bar(clef, key, time, filled, startsRepeat, barline, flow));
      voices.clear();
      voices.add(new ArrayList<>());
      startsRepeat = false;
      endings = List.of();
    }

    private void change(List<String> signs) {
      clef = Clef.valueOf(signs.get(0).toUpperCase(Locale.ROOT));
      key = new Key(Integer.parseInt(signs.get(1)));
      time =
          switch (signs.get(2)) {
            case "-" -> null;
            case "C" -> Time.COMMON;
            case "cut" -> Time.CUT;
            default -> Time.parse(signs.get(2));
          };
    }

    private void add(String word) {
      Matcher parts = EVENT.matcher(word);
      if (!parts.matches()) {
        throw new IllegalArgumentException("not a note or rest: " + word);
      }
      List<Event> voice = voices.get(voices.size() - 1);
      Spot spot = new Spot(staves.size(), bars.size(), voices.size() - 1, voice.size());
      voice.add(event(parts));
      if (!parts.group("star").isEmpty()) {
        starred.add(spot);
      }
      if (parts.group("above") != null) {
        captions.add(new Caption(spot, true, caption(parts.group("above"))));
      }
      if (parts.group("below") != null) {
        captions.add(new Caption(spot, false, caption(parts.group("below"))));
      }
    }

    private Event event(Matcher parts) {
      if (parts.group("base") != null) {
        value = Value.of(Integer.parseInt(parts.group("base")), parts.group("dots").length());
        if (parts.group("figure") != null) {
          value = value.in(Tuplet.ofFigure(Integer.parseInt(parts.group("figure")), time));
        }
      }
      Event plain =
          Shorthand.parse("treble 0 - " + parts.group("notes") + parts.group("signs"))
              .events()
              .get(0);
      Event event = new Event(value, plain.notes(), plain.marks());
      if ("6".equals(parts.group("figure"))) {
        // Its ratio alone would make it two triplets.
        event = event.withFigure(6);
      }
      if (parts.group("grace") == null) {
        return event;
      }
      boolean slashed = !parts.group("slash").isEmpty();
      return event.after(
          List.of(new Grace(Pitch.parse(parts.group("grace")), Value.of(8), slashed)));
    }
  }
}
