package org.inkstave;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.inkstave.ink.Drawing;
import org.inkstave.ink.OpenCv;
import org.inkstave.ink.Stave;
import org.inkstave.ink.Stroke;
import org.inkstave.marking.Marker;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.shape.Vec;
import org.junit.jupiter.api.Test;
import org.opencv.core.Core;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Times reading and marking a four-bar line on one thread: {@code .ci/benchmark ink}. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx256m", "-XX:+UseSerialGC"})
public class InkBenchmark {
  private static final int LINES = 10;

  private List<Drawing> lines;
  private Drawing endToEnd;
  private PlainBaseline baseline;

  @Test
  void run() throws RunnerException {
    var options = new OptionsBuilder().include(getClass().getName()).shouldFailOnError(true);
    assertThat(new Runner(options.build()).run()).hasSize(3);
  }

  @Setup
  public void write() {
    OpenCv.load();
    Core.setNumThreads(1);
    lines = IntStream.range(0, LINES).mapToObj(seed -> Drawings.melody(seed, 4, 0.3)).toList();
    List<Stroke> strokes = new ArrayList<>();
    double right = 0;
    for (Drawing line : lines) {
      Vec shift = new Vec(right, 0);
      strokes.addAll(Drawings.moved(line.strokes(), shift::plus));
      right += line.staves().get(0).right();
    }
    Stave first = lines.get(0).staves().get(0);
    Stave stave = new Stave(first.left(), right, first.top(), first.space(), first.printed());
    endToEnd = new Drawing(List.of(stave), strokes);
    baseline = new PlainBaseline();
  }

  @Benchmark
  @OperationsPerInvocation(LINES)
  public void line(Blackhole sink) {
    lines.forEach(line -> sink.consume(readAndMark(line)));
  }

  /** The same ten lines on one stave. */
  @Benchmark
  public Object tenTimesTheInk() {
    return readAndMark(endToEnd);
  }

  @Benchmark
  @OperationsPerInvocation(LINES)
  public void baseline(Blackhole sink) {
    lines.forEach(line -> sink.consume(baseline.nearestSamples(line)));
  }

  private static Object readAndMark(Drawing drawing) {
    return Marker.mark(Recogniser.standard().read(drawing).reading(), MarkingStyle.STANDARD);
  }
}
