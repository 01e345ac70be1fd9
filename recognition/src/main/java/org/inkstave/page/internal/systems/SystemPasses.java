package org.inkstave.page.internal.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.inkstave.assemble.Assembler;
import org.inkstave.assemble.Reading;
import org.inkstave.assemble.StaveReading;
import org.inkstave.page.internal.bars.BarSums;
import org.inkstave.page.internal.bars.Endings;
import org.inkstave.page.internal.bars.LongRests;
import org.inkstave.page.internal.reading.StaveChoices;
import org.inkstave.page.symbols.Numbered;

/**
 * Takes a file's staves from their candidates to their reading. Handwriting is only given its
 * parts, since the writer may be the one who is wrong.
 */
public final class SystemPasses {
  private final List<StaveChoices> staves;
  private final List<List<StaveChoices>> systems;
  private final List<Plumb> plumbs;

  private SystemPasses(List<StaveChoices> staves) {
    this.staves = staves;
    systems = Clusters.of(staves, stave -> stave.system, 0);
    plumbs = systems.stream().map(Plumb::new).toList();
  }

  public static Reading read(List<StaveChoices> staves) {
    return new SystemPasses(staves).read();
  }

  private Reading read() {
    List<List<StaveReading>> first = assemble();
    Seating.seat(systems, first);
    for (int i = 0; i < systems.size(); i++) {
      if (isPrinted(i) && systems.get(i).size() > 1) {
        SharedBarlines.agree(systems.get(i), first.get(i), plumbs.get(i));
      }
    }
    List<StaveReading> likeliest = first.stream().flatMap(List::stream).toList();
    SharedKeys.agree(staves, likeliest);
    BarSums.mend(staves, likeliest);
    for (int i = 0; i < systems.size(); i++) {
      for (StaveChoices stave : isPrinted(i) ? systems.get(i) : List.<StaveChoices>of()) {
        Rivals.admitDoubtful(stave, systems.get(i).size() == 1);
      }
    }
    printed(assemble()).values().forEach(Timing::choose);
    List<StaveReading> read = finish(assemble());
    List<List<Numbered>> signs = staves.stream().map(stave -> stave.around.numbered()).toList();
    List<StaveReading> marked = Endings.marked(read, signs);
    return new Reading(
        IntStream.range(0, marked.size())
            .mapToObj(i -> LongRests.writtenOut(marked.get(i), signs.get(i)))
            .toList());
  }

  private List<StaveReading> finish(List<List<StaveReading>> assembled) {
    Map<Integer, PrintedSystem> printed = printed(assembled);
    for (PrintedSystem system : printed.values()) {
      Timing.settle(system);
      NoteSigns.attach(system);
      VoiceDealer.deal(system);
      Signposts.attach(system);
    }
    ClefOctaves.attach(printed.values());
    Signposts.dividePieces(barsOf(printed));
    List<StaveReading> read = new ArrayList<>();
    for (int i = 0; i < systems.size(); i++) {
      PrintedSystem system = printed.get(i);
      read.addAll(system == null ? assembled.get(i) : Revision.of(system));
    }
    return read;
  }

  private boolean isPrinted(int system) {
    return !systems.get(system).get(0).handwritten;
  }

  private List<List<StaveReading>> assemble() {
    Reading reading = Assembler.assemble(staves.stream().map(StaveChoices::shapes).toList());
    return Clusters.of(reading.staves(), StaveReading::system, 0);
  }

  /** The printed systems, by their places among all, with their bars' times settled. */
  private Map<Integer, PrintedSystem> printed(List<List<StaveReading>> assembled) {
    Map<Integer, PrintedSystem> printed = new TreeMap<>();
    for (int i = 0; i < systems.size(); i++) {
      if (isPrinted(i)) {
        printed.put(i, new PrintedSystem(systems.get(i), assembled.get(i), plumbs.get(i)));
      }
    }
    Metres.settle(barsOf(printed));
    return printed;
  }

  private static List<SystemBar> barsOf(Map<Integer, PrintedSystem> printed) {
    return printed.values().stream().flatMap(system -> system.bars.stream()).toList();
  }
}
