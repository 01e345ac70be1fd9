package org.inkstave.backend.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.inkstave.backend.Server;
import org.springframework.boot.SpringApplication;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Unmatched;

@Command(name = "serve", description = "Runs the tutor.")
final class ServeCommand implements Callable<Integer> {
  @Option(names = "--port")
  private int port = 8080;

  @Option(names = "--data", paramLabel = "DIR")
  private Path data = Path.of("data");

  @Option(names = "--demo", description = "Adds a class of sample pupils with generated work.")
  private boolean demo;

  @Unmatched private List<String> settings = new ArrayList<>();

  @Override
  public Integer call() throws InterruptedException {
    List<String> arguments = new ArrayList<>(settings);
    arguments.add("--server.port=" + port);
    arguments.add("--inkstave.data=" + data.toAbsolutePath());
    arguments.add("--inkstave.demo=" + demo);
    SpringApplication.run(Server.class, arguments.toArray(String[]::new));
    System.out.println("Inkstave is ready at http://localhost:" + port + "/");
    Thread.currentThread().join();
    return 0;
  }
}
