package org.inkstave.exchange.internal.musicxml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.inkstave.exchange.ScoreException;
import org.inkstave.exchange.internal.LimitChecks;
import org.inkstave.exchange.internal.Texts;
import org.inkstave.exchange.internal.Warnings;
import org.inkstave.music.Bar;
import org.inkstave.music.Flow;
import org.inkstave.music.Part;
import org.inkstave.music.Score;
import org.inkstave.music.Signpost;
import org.inkstave.text.Message;

/** Reads MusicXML of any version, partwise or timewise. */
public final class MusicXmlReader {
  private static final Set<String> KEPT =
      Set.of(
          "part",
          "measure",
          "movement-title",
          "work-title",
          "part-name",
          "score-instrument",
          "midi-instrument",
          "midi-device");
  private static final Set<String> HEADINGS =
      Set.of("work", "identification", "part-list", "score-part");

  private MusicXmlReader() {}

  public static Score read(String xml, Warnings warnings) {
    XmlNode root = XmlNode.parse(xml);
    if (!root.name().equals("score-partwise") && !root.name().equals("score-timewise")) {
      throw new ScoreException(
          Message.of("exchange.xml-not-musicxml-score", Texts.quoted(root.name())));
    }
    nameOmissions(root, warnings);
    List<XmlNode> declared =
        root.child("part-list").map(list -> list.all("score-part")).orElse(List.of());
    List<List<XmlNode>> measuresOfParts = new ArrayList<>();
    List<String> ids = new ArrayList<>();
    gather(root, ids, measuresOfParts);
    List<Part> parts = new ArrayList<>();
    long[] notes = {0};
    for (int i = 0; i < ids.size(); i++) {
      String id = ids.get(i);
      String name =
          declared.stream()
              .filter(
                  part -> part.attribute("id").equals(id) || (id.isEmpty() && declared.size() == 1))
              .findFirst()
              .map(part -> Texts.name(part.textOf("part-name")))
              .orElse("");
      IntConsumer counter =
          added ->
              LimitChecks.require(
                  notes[0] += added, LimitChecks.NOTES, "exchange.limit.notes-rests");
      parts.add(
          new Part(name, new MusicXmlPartReader(warnings, counter).read(measuresOfParts.get(i))));
    }
    if (parts.stream().allMatch(part -> part.staves().get(0).isEmpty())) {
      throw new ScoreException(Message.of("exchange.musicxml-file-holds-no"));
    }
    return withSharedFlow(titleOf(root), parts);
  }

  private static void gather(XmlNode root, List<String> ids, List<List<XmlNode>> measures) {
    for (XmlNode part : root.all("part")) {
      ids.add(part.attribute("id"));
      measures.add(new ArrayList<>(part.all("measure")));
    }
    for (XmlNode measure : root.all("measure")) {
      for (XmlNode part : measure.all("part")) {
        if (!ids.contains(part.attribute("id"))) {
          ids.add(part.attribute("id"));
          measures.add(new ArrayList<>());
          LimitChecks.require(ids.size(), LimitChecks.STAVES, "exchange.limit.parts");
        }
        measures.get(ids.indexOf(part.attribute("id"))).add(part);
      }
    }
    LimitChecks.require(ids.size(), LimitChecks.STAVES, "exchange.limit.parts");
  }

  private static String titleOf(XmlNode root) {
    String work = root.child("work").map(node -> node.textOf("work-title")).orElse("");
    return Texts.name(
        Stream.of(work, root.textOf("movement-title"))
            .filter(title -> !title.isEmpty())
            .distinct()
            .collect(Collectors.joining(": ")));
  }

  private static void nameOmissions(XmlNode node, Warnings warnings) {
    for (XmlNode child : node.children()) {
      if (HEADINGS.contains(child.name())) {
        nameOmissions(child, warnings);
      } else if (!KEPT.contains(child.name()) && Omissions.matters(child)) {
        warnings.add(Omissions.of(child));
      }
    }
  }

  /**
   * A tempo or signpost in one part holds for all, and the first bar's tempo is the score's own.
   */
  private static Score withSharedFlow(String title, List<Part> parts) {
    Map<Integer, Double> tempos = new HashMap<>();
    Map<Integer, Set<Signpost>> signposts = new HashMap<>();
    for (Part part : parts) {
      List<Bar> bars = part.staves().get(0);
      for (int i = 0; i < bars.size(); i++) {
        Flow flow = bars.get(i).flow();
        if (flow.tempo() > 0) {
          tempos.putIfAbsent(i, flow.tempo());
        }
        signposts.computeIfAbsent(i, bar -> new HashSet<>()).addAll(flow.signposts());
      }
    }
    double opening = Objects.requireNonNullElse(tempos.remove(0), Score.USUAL_TEMPO);
    return new Score(
        title,
        opening,
        parts.stream()
            .map(
                part ->
                    new Part(
                        part.name(),
                        part.staves().stream()
                            .map(bars -> shared(bars, tempos, signposts))
                            .toList()))
            .toList());
  }

  private static List<Bar> shared(
      List<Bar> bars, Map<Integer, Double> tempos, Map<Integer, Set<Signpost>> signposts) {
    List<Bar> changed = new ArrayList<>();
    for (Bar bar : bars) {
      int index = changed.size();
      Flow own = bar.flow();
      changed.add(
          bar.withFlow(
              new Flow(
                  tempos.getOrDefault(index, 0.0),
                  own.endings(),
                  own.plays(),
                  signposts.getOrDefault(index, Set.of()))));
    }
    return changed;
  }
}
