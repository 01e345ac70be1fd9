package org.inkstave.course.internal.entry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inkstave.assemble.Accidentals;
import org.inkstave.assemble.Assembler;
import org.inkstave.assemble.BarlineEntity;
import org.inkstave.assemble.ClefEntity;
import org.inkstave.assemble.Entity;
import org.inkstave.assemble.KeyEntity;
import org.inkstave.assemble.NoteEntity;
import org.inkstave.assemble.SpanEntity;
import org.inkstave.assemble.StaveReading;
import org.inkstave.assemble.TimeEntity;
import org.inkstave.assemble.Timed;
import org.inkstave.assemble.Tone;
import org.inkstave.handwriting.Manuscript;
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
import org.inkstave.music.Value;
import org.inkstave.shape.SignShape;
import org.inkstave.shape.Stem;

/** Lists generated handwriting as the items of an entry, which a pupil can step through. */
public final class Itemiser {
  /** In spaces. */
  private static final double TOGETHER = 1.5;

  private final StaveReading stave;
  private final int position;

  private Itemiser(StaveReading stave, int position) {
    this.stave = stave;
    this.position = position;
  }

  public static List<Item> itemsOf(Manuscript ink) {
    List<StaveReading> staves = Assembler.assemble(ink.shapes()).staves();
    List<Item> items = new ArrayList<>();
    for (int at = 0; at < staves.size(); at++) {
      Itemiser itemiser = new Itemiser(staves.get(at), at);
      staves.get(at).entities().stream()
          .flatMap(entity -> itemiser.itemsOf(entity).stream())
          .sorted(Comparator.comparingDouble(item -> item.spot().x()))
          .forEach(item -> add(item, items));
    }
    return items;
  }

  /** An entry has one voice, so notes of two voices that sound together become a chord. */
  private static void add(Item item, List<Item> items) {
    int last = items.size() - 1;
    if (last < 0
        || !(item instanceof EventItem next && items.get(last) instanceof EventItem first)
        || next.spot().stave() != first.spot().stave()
        || next.spot().x() - first.spot().x() > TOGETHER) {
      items.add(item);
      return;
    }
    List<Notehead> heads =
        Stream.concat(first.heads().stream(), next.heads().stream())
            .sorted(Comparator.comparingInt(Notehead::step))
            .toList();
    items.set(
        last,
        new EventItem(
            first.spot(),
            first.value(),
            heads,
            StemWay.USUAL,
            false,
            false,
            first.marks(),
            0,
            false));
  }

  private List<? extends Item> itemsOf(Entity entity) {
    Spot middle = spot(entity.box().centre().x());
    if (entity instanceof Timed timed) {
      return List.of(event(timed));
    } else if (entity instanceof ClefEntity clef) {
      return List.of(new ClefItem(spot(clef.shape().anchor().x()), clef.clef()));
    } else if (entity instanceof KeyEntity key) {
      return key.shapes().stream().map(this::keySign).toList();
    } else if (entity instanceof TimeEntity time) {
      return List.of(new TimeItem(middle, time.time()));
    } else if (entity instanceof BarlineEntity line) {
      return List.of(
          new BarlineItem(middle, line.style() == Barline.NONE ? Barline.DOUBLE : line.style()));
    }
    return List.of();
  }

  private KeySignItem keySign(SignShape sign) {
    return new KeySignItem(
        spot(sign.anchor().x()),
        (int) Math.round(sign.anchor().step()),
        Accidentals.alterOf(sign.sign()));
  }

  private EventItem event(Timed timed) {
    NoteEntity note = timed instanceof NoteEntity found ? found : null;
    List<Tone> tones = note == null ? List.of() : note.tones();
    double x =
        (note == null ? timed.shapes().get(0).ink().box().centre() : tones.get(0).head().centre())
            .x();
    List<SpanEntity> tuplets =
        stave.all(SpanEntity.class).stream()
            .filter(span -> figureOf(span) > 0 && span.over().contains(timed))
            .toList();
    return new EventItem(
        spot(x),
        Value.of(timed.value().base(), timed.value().dots()),
        tones.stream().map(Itemiser::head).toList(),
        note == null ? StemWay.USUAL : wayOf(note),
        note != null && isBeamedOn(note),
        tones.stream().anyMatch(Tone::tied),
        timed.event().marks().stream()
            .filter(EventItem.MARKS::contains)
            .collect(Collectors.toSet()),
        tuplets.stream()
            .filter(span -> span.over().get(0).equals(timed))
            .mapToInt(Itemiser::figureOf)
            .sum(),
        tuplets.stream().anyMatch(span -> span.over().get(span.over().size() - 1).equals(timed)));
  }

  private static Notehead head(Tone tone) {
    SignShape sign = tone.accidental();
    return new Notehead(tone.step(), sign == null ? null : Accidentals.alterOf(sign.sign()));
  }

  private static StemWay wayOf(NoteEntity note) {
    Stem stem = note.shape().stem();
    return stem == null ? StemWay.NONE : stem.isUp() ? StemWay.UP : StemWay.DOWN;
  }

  private boolean isBeamedOn(NoteEntity note) {
    return stave.beams().stream()
        .anyMatch(group -> group.notes().subList(0, group.notes().size() - 1).contains(note));
  }

  /** 0 for a span that is no tuplet. */
  private static int figureOf(SpanEntity span) {
    return span.shapes().get(0).sign().figure();
  }

  private Spot spot(double x) {
    return new Spot(position, Math.rint(100 * x) / 100);
  }
}
