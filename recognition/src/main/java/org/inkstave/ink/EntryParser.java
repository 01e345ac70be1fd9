package org.inkstave.ink;

import static org.inkstave.ink.BadDrawingException.malformed;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.inkstave.ink.Entry.BarlineItem;
import org.inkstave.ink.Entry.ClefItem;
import org.inkstave.ink.Entry.EventItem;
import org.inkstave.ink.Entry.Item;
import org.inkstave.ink.Entry.KeySignItem;
import org.inkstave.ink.Entry.Notehead;
import org.inkstave.ink.Entry.Spot;
import org.inkstave.ink.Entry.StemWay;
import org.inkstave.ink.Entry.TimeItem;
import org.inkstave.music.Barline;
import org.inkstave.music.Clef;
import org.inkstave.music.Mark;
import org.inkstave.music.Time;
import org.inkstave.music.Value;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Turns the tokens of a drawing's {@code entry} into one, and checks each value as it passes. */
final class EntryParser extends JsonTokens {
  private static final int MOST_ITEMS = 500;
  private static final int MOST_HEADS = 8;

  /** Six ledger lines. */
  private static final int FARTHEST_STEP = 17;

  /** In spaces. */
  private static final double LEAST_APART = 0.5;

  private enum Kind {
    EVENT,
    CLEF,
    KEY,
    TIME,
    BARLINE
  }

  EntryParser(JsonParser in) {
    super(in);
  }

  Entry entry() {
    expect(JsonToken.START_OBJECT, "ink.not-an-object");
    List<Item> given = List.of();
    List<Item> items = null;
    double millis = 0;
    for (String name = nextField(); name != null; name = nextField()) {
      switch (name) {
        case "given" -> given = list(MOST_ITEMS, "entry.too-many", () -> new Fields().item());
        case "items" -> items = list(MOST_ITEMS, "entry.too-many", () -> new Fields().item());
        case "millis" -> millis = Math.max(0, number());
        default -> in.skipChildren();
      }
    }
    return new Entry(given, required(items, "items"), millis);
  }

  static void requireOn(List<Stave> staves, Entry entry) {
    requireOn(staves, entry.given(), "/entry/given/");
    requireOn(staves, entry.items(), "/entry/items/");
  }

  private static void requireOn(List<Stave> staves, List<Item> items, String path) {
    Spot before = new Spot(0, -LEAST_APART);
    for (int i = 0; i < items.size(); i++) {
      Spot spot = items.get(i).spot();
      if (spot.stave() >= staves.size()
          || spot.x() < 0
          || spot.x() > staves.get(spot.stave()).width()) {
        throw malformed("entry.off-stave", path + i);
      }
      if (spot.stave() < before.stave()
          || (spot.stave() == before.stave() && spot.x() < before.x() + LEAST_APART)) {
        throw malformed("entry.out-of-order", path + i);
      }
      before = spot;
    }
  }

  /** An item's fields, which may come in any order. */
  private final class Fields {
    private @Nullable Kind kind;
    private @Nullable Integer stave;
    private @Nullable Double x;
    private @Nullable Integer value;
    private int dots;
    private List<Notehead> heads = List.of();
    private StemWay stem = StemWay.USUAL;
    private boolean beamed;
    private boolean tied;
    private List<Mark> marks = List.of();
    private int tuplet;
    private boolean endsTuplet;
    private @Nullable Clef clef;
    private @Nullable Integer step;
    private @Nullable Integer accidental;
    private @Nullable Time time;
    private Barline barline = Barline.SINGLE;

    Item item() {
      read();
      Spot spot = new Spot(required(stave, "stave"), required(x, "x"));
      return switch (required(kind, "kind")) {
        case EVENT ->
            new EventItem(
                spot,
                Value.of(required(value, "value"), dots),
                heads.stream().sorted(Comparator.comparingInt(Notehead::step)).toList(),
                stem,
                beamed,
                tied,
                Set.copyOf(marks),
                tuplet,
                endsTuplet);
        case CLEF -> new ClefItem(spot, required(clef, "clef"));
        case KEY ->
            new KeySignItem(spot, required(step, "step"), required(accidental, "accidental"));
        case TIME -> new TimeItem(spot, required(time, "time"));
        case BARLINE -> new BarlineItem(spot, barline);
      };
    }

    private void read() {
      expect(JsonToken.START_OBJECT, "ink.not-an-object");
      for (String name = nextField(); name != null; name = nextField()) {
        switch (name) {
          case "kind" -> kind = named(List.of(Kind.values()));
          case "stave" -> stave = whole(0, DrawingJson.MAX_STAVES - 1);
          case "x" -> x = number();
          case "value" -> value = among(List.of(Value.BREVE, 1, 2, 4, 8, 16, 32, 64));
          case "dots" -> dots = whole(0, Value.MOST_DOTS);
          case "heads" -> heads = list(MOST_HEADS, "entry.too-many-heads", () -> head());
          case "stem" -> stem = named(List.of(StemWay.UP, StemWay.DOWN, StemWay.NONE));
          case "beamed" -> beamed = truth();
          case "tied" -> tied = truth();
          case "marks" ->
              marks = list(EventItem.MARKS.size(), "entry.too-many", () -> named(EventItem.MARKS));
          case "tuplet" -> tuplet = among(List.of(2, 3, 4, 5, 6, 7, 9));
          case "endsTuplet" -> endsTuplet = truth();
          case "clef" -> clef = named(List.of(Clef.values()));
          case "step" -> step = whole(-FARTHEST_STEP, FARTHEST_STEP);
          case "accidental" -> accidental = whole(-1, 1);
          case "time" -> time = signature();
          case "barline" ->
              barline =
                  named(List.of(Barline.SINGLE, Barline.DOUBLE, Barline.FINAL, Barline.REPEAT));
          default -> in.skipChildren();
        }
      }
    }
  }

  private Notehead head() {
    expect(JsonToken.START_OBJECT, "ink.not-an-object");
    Integer step = null;
    Integer accidental = null;
    for (String name = nextField(); name != null; name = nextField()) {
      switch (name) {
        case "step" -> step = whole(-FARTHEST_STEP, FARTHEST_STEP);
        case "accidental" -> accidental = whole(-2, 2);
        default -> in.skipChildren();
      }
    }
    return new Notehead(required(step, "step"), accidental);
  }

  private Time signature() {
    return switch (text()) {
      case "common" -> Time.COMMON;
      case "cut" -> Time.CUT;
      default -> time();
    };
  }

  private <T extends Enum<T>> T named(Collection<T> allowed) {
    String id = text();
    return allowed.stream()
        .filter(each -> EntryJson.idOf(each).equals(id))
        .findAny()
        .orElseThrow(() -> notAmong(allowed.stream().sorted().map(EntryJson::idOf).toList()));
  }

  private int among(List<Integer> allowed) {
    double number = number();
    return allowed.stream()
        .filter(each -> each == number)
        .findAny()
        .orElseThrow(() -> notAmong(allowed));
  }

  private int whole(int least, int most) {
    double number = number();
    if (number != Math.rint(number) || number < least || number > most) {
      throw malformed("entry.not-whole", here(), least, most);
    }
    return (int) number;
  }

  private boolean truth() {
    if (!in.currentToken().isBoolean()) {
      throw notAmong(List.of(true, false));
    }
    return in.getBooleanValue();
  }

  private BadDrawingException notAmong(List<?> allowed) {
    return malformed(
        "entry.not-among",
        here(),
        allowed.stream().map(String::valueOf).collect(Collectors.joining(", ")));
  }

  private <T> T required(@Nullable T value, String field) {
    if (value == null) {
      throw missing(field);
    }
    return value;
  }
}
