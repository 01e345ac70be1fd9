package org.inkstave.handwriting;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inkstave.handwriting.Symbol.Place;
import org.inkstave.handwriting.Symbol.Role;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.Entry;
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
import org.inkstave.music.Event;
import org.inkstave.music.Fraction;
import org.inkstave.music.Note;
import org.inkstave.shape.Sign;
import org.inkstave.shape.Vec;
import org.jspecify.annotations.Nullable;

/**
 * Writes what was entered in the model hand, symbol for symbol and where it stands. So it has the
 * shapes of faultless handwriting, and is marked by the same rules.
 */
public final class EntryWriter {
  /** Above the number of any given event. */
  private static final int FIRST_OWN_EVENT = 10_000;

  /** In spaces: a given head this near to an item is its head. */
  private static final double SAME_PLACE = 0.1;

  private static final double HALF_A_CLEF = 1.3;
  private static final double HALF_A_FIGURE = 0.67;
  private static final double BETWEEN_BARLINES = 0.7;

  /** What tells a symbol from others, however far an addition has moved it. */
  private record Identity(Role role, @Nullable Sign sign, Place place) {
    static Identity of(Symbol symbol) {
      return new Identity(symbol.role(), symbol.sign(), symbol.place());
    }
  }

  private final List<Symbol> givenInk;
  private final Map<Spot, Place> places = new HashMap<>();

  private EntryWriter(List<Symbol> givenInk) {
    this.givenInk = givenInk;
  }

  /** The symbols that an entry adds. A stem for one of the given heads shares that head's place. */
  public static List<Symbol> added(Entry entry, List<Symbol> givenInk) {
    EntryWriter writer = new EntryWriter(givenInk);
    List<Identity> given =
        new ArrayList<>(writer.write(entry.given()).stream().map(Identity::of).toList());
    List<Symbol> added = new ArrayList<>();
    for (Symbol symbol : writer.write(entry.items())) {
      if (!given.remove(Identity.of(symbol))) {
        added.add(symbol);
      }
    }
    return added;
  }

  /** A drawing with strokes for whatever was entered in it, to make a picture of. */
  public static Drawing inked(Drawing drawing) {
    Entry entry = drawing.entry();
    if (entry == null) {
      return drawing;
    }
    Drawing added = new Manuscript(drawing.staves(), 1, added(entry, List.of())).drawing();
    return drawing.withStrokes(
        Stream.concat(drawing.strokes().stream(), added.strokes().stream()).toList());
  }

  private List<Symbol> write(List<Item> items) {
    SymbolWriter writer = new SymbolWriter(Hand.model(), Habits.MODEL, new ArrayList<>());
    items.stream()
        .collect(
            Collectors.groupingBy(item -> item.spot().stave(), TreeMap::new, Collectors.toList()))
        .values()
        .forEach(onStave -> stave(onStave, writer));
    return writer.written();
  }

  private void stave(List<Item> items, SymbolWriter writer) {
    MarkWriter marks = new MarkWriter(writer);
    List<EventItem> events = new ArrayList<>();
    List<PlacedEvent> placed = new ArrayList<>();
    for (int at = 0; at < items.size(); at++) {
      if (!(items.get(at) instanceof EventItem first)) {
        sign(items.get(at), writer);
        continue;
      }
      List<EventItem> group = new ArrayList<>(List.of(first));
      while (at + 1 < items.size()
          && items.get(at + 1) instanceof EventItem next
          && joins(group.get(group.size() - 1), next)) {
        group.add(next);
        at++;
      }
      events.addAll(group);
      placed.addAll(group(group, writer));
    }
    placed.forEach(marks::after);
    marks.endOfStave();
    tuplets(events, placed, marks);
  }

  private static boolean joins(EventItem one, EventItem next) {
    return one.beamed()
        && Stream.of(one, next).allMatch(it -> !it.heads().isEmpty() && it.value().tails() > 0);
  }

  private List<PlacedEvent> group(List<EventItem> group, SymbolWriter writer) {
    EventItem first = group.get(0);
    List<PlannedEvent> plans = group.stream().map(EntryWriter::plan).toList();
    List<PlacedEvent> placed = new ArrayList<>();
    if (first.heads().isEmpty()) {
      placed.add(new PlacedEvent(plans.get(0), placeOf(first), first.spot().x(), true, 0, false));
    } else {
      boolean up =
          first.stem() == StemWay.UP
              || (first.stem() != StemWay.DOWN && Stems.pointUp(plans, false));
      List<Double> xs = group.stream().map(each -> each.spot().x()).toList();
      for (PlacedEvent each : Stems.place(plans, xs, placeOf(first), up, Habits.MODEL)) {
        Place own = placeOf(group.get(placed.size()));
        placed.add(new PlacedEvent(each.plan(), own, each.x(), up, each.tipY(), each.beamed()));
      }
    }
    new NoteWriter(writer).write(placed);
    if (first.stem() == StemWay.NONE) {
      Place bare = placeOf(first);
      writer.written().removeIf(it -> it.role() == Role.STEM && it.place().equals(bare));
    }
    return placed;
  }

  /** Only its steps are written, so any clef will do for its pitches. */
  private static PlannedEvent plan(EventItem item) {
    List<Integer> steps = item.heads().stream().map(Notehead::step).toList();
    List<Note> notes =
        steps.stream().map(step -> new Note(Clef.TREBLE.pitchAt(step, 0), item.tied())).toList();
    Map<Integer, Integer> accidentals = new TreeMap<>(Collections.reverseOrder());
    for (Notehead head : item.heads()) {
      if (head.accidental() != null) {
        accidentals.put(head.step(), head.accidental());
      }
    }
    return new PlannedEvent(
        new Event(item.value(), notes, item.marks()), Fraction.ZERO, steps, accidentals, List.of());
  }

  private static void tuplets(List<EventItem> events, List<PlacedEvent> placed, MarkWriter marks) {
    int from = -1;
    for (int at = 0; at < events.size(); at++) {
      from = events.get(at).tuplet() > 0 ? at : from;
      if (from >= 0 && events.get(at).endsTuplet()) {
        boolean oneBeam =
            events.subList(from, at).stream().allMatch(EventItem::beamed)
                && placed.get(at).beamed();
        marks.number(events.get(from).tuplet(), placed.subList(from, at + 1), !oneBeam);
        from = -1;
      }
    }
  }

  private void sign(Item item, SymbolWriter writer) {
    double x = item.spot().x();
    SignWriter signs = new SignWriter(writer, placeOf(item));
    if (item instanceof ClefItem clef) {
      signs.clef(clef.clef(), x - HALF_A_CLEF);
    } else if (item instanceof KeySignItem key) {
      Vec anchor = new Vec(x, Vec.yOfStep(key.step()));
      writer.sign(Role.KEY, SymbolWriter.accidental(key.accidental()), anchor, signs.place());
    } else if (item instanceof TimeItem time) {
      int figures = Math.max(time.time().beats(), time.time().unit()) > 9 ? 2 : 1;
      signs.time(time.time(), x - 0.2 - HALF_A_FIGURE * figures);
    } else if (item instanceof BarlineItem line) {
      Barline style = line.barline();
      int gaps = style == Barline.SINGLE ? 0 : style == Barline.REPEAT ? 2 : 1;
      signs.barline(style, x - gaps * BETWEEN_BARLINES / 2);
    }
  }

  private Place placeOf(Item item) {
    Spot spot = item.spot();
    Place fresh = new Place(spot.stave(), 0, FIRST_OWN_EVENT + places.size());
    return places.computeIfAbsent(
        spot,
        unused ->
            givenInk.stream()
                .filter(symbol -> symbol.isHead() && symbol.place().stave() == spot.stave())
                .filter(head -> Math.abs(head.anchor().x() - spot.x()) < SAME_PLACE)
                .map(Symbol::place)
                .findFirst()
                .orElse(fresh));
  }
}
