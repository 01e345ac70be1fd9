package org.inkstave.ink;

import java.util.List;
import java.util.Locale;
import org.inkstave.ink.Entry.BarlineItem;
import org.inkstave.ink.Entry.ClefItem;
import org.inkstave.ink.Entry.EventItem;
import org.inkstave.ink.Entry.Item;
import org.inkstave.ink.Entry.KeySignItem;
import org.inkstave.ink.Entry.Notehead;
import org.inkstave.ink.Entry.StemWay;
import org.inkstave.ink.Entry.TimeItem;
import org.inkstave.music.Time;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** Writes an entry's items as a drawing holds them. {@link DrawingJson} reads them. */
public final class EntryJson {
  private EntryJson() {}

  public static JsonNode of(List<Item> items) {
    ArrayNode all = JsonNodeFactory.instance.arrayNode();
    items.forEach(item -> write(item, all.addObject()));
    return all;
  }

  static JsonNode of(Entry entry) {
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.set("given", of(entry.given()));
    json.set("items", of(entry.items()));
    return json.put("millis", entry.millis());
  }

  static String idOf(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static void write(Item item, ObjectNode json) {
    json.put("stave", item.spot().stave()).put("x", item.spot().x());
    if (item instanceof EventItem event) {
      write(event, json.put("kind", "event"));
    } else if (item instanceof ClefItem clef) {
      json.put("kind", "clef").put("clef", clef.clef().id());
    } else if (item instanceof KeySignItem sign) {
      json.put("kind", "key").put("step", sign.step()).put("accidental", sign.accidental());
    } else if (item instanceof TimeItem signature) {
      Time time = signature.time();
      json.put("kind", "time")
          .put("time", time.sign() == Time.Sign.FIGURES ? time.toString() : idOf(time.sign()));
    } else if (item instanceof BarlineItem barline) {
      json.put("kind", "barline").put("barline", idOf(barline.barline()));
    }
  }

  private static void write(EventItem event, ObjectNode json) {
    json.put("value", event.value().base()).put("dots", event.value().dots());
    ArrayNode heads = json.putArray("heads");
    for (Notehead head : event.heads()) {
      ObjectNode each = heads.addObject().put("step", head.step());
      if (head.accidental() != null) {
        each.put("accidental", head.accidental());
      }
    }
    if (event.stem() != StemWay.USUAL) {
      json.put("stem", idOf(event.stem()));
    }
    if (event.beamed()) {
      json.put("beamed", true);
    }
    if (event.tied()) {
      json.put("tied", true);
    }
    if (!event.marks().isEmpty()) {
      event.marks().stream().sorted().map(EntryJson::idOf).forEach(json.putArray("marks")::add);
    }
    if (event.tuplet() > 0) {
      json.put("tuplet", event.tuplet());
    }
    if (event.endsTuplet()) {
      json.put("endsTuplet", true);
    }
  }
}
