package org.inkstave.backend.fuzz;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Feeds damaged inputs to each reader. The first that is neither read nor refused is saved. */
final class Fuzzer {
  /** Of the reader's own CPU time, so that a busy machine does not fail the run. */
  private static final Duration TIME_CAP = Duration.ofSeconds(5);

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final long workerId;

  private Fuzzer() throws InterruptedException, ExecutionException {
    workerId = worker.submit(() -> Thread.currentThread().getId()).get();
  }

  /** Takes the seed and the number of inputs for each reader. */
  public static void main(String[] args) throws Exception {
    var fuzzer = new Fuzzer();
    boolean sound = true;
    for (Target target : Target.all()) {
      sound &=
          fuzzer.fuzz(target, Long.parseLong(args[0]), Integer.parseInt(args[1]) / target.cost());
    }
    System.exit(sound ? 0 : 1);
  }

  private boolean fuzz(Target target, long seed, int runs)
      throws IOException, InterruptedException {
    target.samples().forEach(target.reader());
    var mutator = new Mutator(seed);
    int refused = 0;
    for (int run = 0; run < runs; run++) {
      byte[] input = mutator.damage(target.samples());
      try {
        read(target, input);
      } catch (ExecutionException e) {
        if (e.getCause().getClass() != target.refusal() || e.getCause().getMessage() == null) {
          report(target, input, e.getCause());
          return false;
        }
        refused++;
      } catch (TimeoutException e) {
        report(target, input, e);
        System.exit(1); // The worker is still busy.
      }
    }
    System.out.printf("%s: %s read, %s refused%n", target.name(), runs - refused, refused);
    return refused > 0 && refused < runs;
  }

  private void read(Target target, byte[] input)
      throws ExecutionException, InterruptedException, TimeoutException {
    long start = THREADS.getThreadCpuTime(workerId);
    Future<?> reading = worker.submit(() -> target.reader().accept(input));
    while (true) {
      try {
        reading.get(200, TimeUnit.MILLISECONDS);
        return;
      } catch (TimeoutException e) {
        if (THREADS.getThreadCpuTime(workerId) - start > TIME_CAP.toNanos()) {
          e.setStackTrace(THREADS.getThreadInfo(workerId, 20).getStackTrace());
          throw e;
        }
      }
    }
  }

  private static void report(Target target, byte[] input, Throwable failure) throws IOException {
    Path file = Path.of("target", "fuzz-" + target.name().replaceAll("\\W+", "-"));
    Files.write(file, input);
    System.out.println(target.name() + " failed on " + file.toAbsolutePath());
    failure.printStackTrace(System.out);
  }
}
