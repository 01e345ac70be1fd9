package org.inkstave.backend.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.inkstave.backend.platform.database.SetupException;
import org.inkstave.marking.MarkingStyle;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "read")
final class ReadCommand implements Callable<Integer> {
  /** The first kind that recognises a file reads it. */
  private static final Source[] SOURCES = {
    new PageSource(), new ScoreSource(), new DrawingSource(),
  };

  private enum Style {
    GENTLE,
    STANDARD,
    EXAM
  }

  @Option(names = "--to", paramLabel = "FORMAT", descriptionKey = "read.to")
  private OutputFormat format = OutputFormat.TEXT;

  @Option(names = "--out", paramLabel = "DIR", descriptionKey = "read.out")
  private @Nullable Path out;

  @Option(names = "--style", descriptionKey = "read.style")
  private Style style = Style.STANDARD;

  @Option(names = "--explain", paramLabel = "DIR", descriptionKey = "read.explain")
  private @Nullable Path explain;

  @Parameters(arity = "1..*", paramLabel = "FILE")
  private List<Path> files = List.of();

  @Spec private CommandSpec command;

  @Override
  public Integer call() {
    List<Path> results = out == null ? null : placesIn(out, "." + format.extension());
    List<Path> explanations = explain == null ? null : placesIn(explain, "");
    int status = 0;
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      try {
        FoundMusic music = read(file, explanations == null ? null : explanations.get(i));
        music.warnings().forEach(warning -> tell(file, Message.of("cli.read.warning", warning)));
        List<String> losses =
            results == null ? print(file, music) : save(file, music, results.get(i));
        losses.forEach(warning -> tell(file, Message.of("cli.read.warning", warning)));
      } catch (Exception | OutOfMemoryError | StackOverflowError failure) {
        tell(file, causeOf(failure));
        status = 1;
      }
    }
    return status;
  }

  private List<Path> placesIn(Path folder, String suffix) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      return ResultNames.in(folder, suffix, files);
    } catch (IOException e) {
      throw new SetupException(Message.of("cli.read.no-folder", folder), e);
    }
  }

  private FoundMusic read(Path file, @Nullable Path explanation) throws Exception {
    if (Files.isDirectory(file)) {
      throw refusal(Message.of("cli.read.folder"));
    }
    try (var in = new PushbackInputStream(Files.newInputStream(file), Source.HEAD_BYTES)) {
      byte[] head = in.readNBytes(Source.HEAD_BYTES);
      in.unread(head);
      Source source = sourceOf(head);
      byte[] content = contentOf(in, Files.size(file), source.mostBytes());
      return source.read(
          content,
          new Source.Options(
              MarkingStyle.named(style.name().toLowerCase(Locale.ROOT)),
              explanation == null ? null : Files.createDirectories(explanation)));
    }
  }

  private static Source sourceOf(byte[] head) throws IOException {
    if (head.length == 0) {
      throw refusal(Message.of("cli.read.empty"));
    }
    for (Source source : SOURCES) {
      if (source.recognises(head)) {
        return source;
      }
    }
    throw refusal(Message.of("cli.read.unknown-kind"));
  }

  /** A pipe has no size, so the limit is held while reading too. */
  private static byte[] contentOf(InputStream in, long size, long limit) throws IOException {
    if (size <= limit) {
      byte[] content = in.readNBytes(Math.toIntExact(limit + 1));
      if (content.length <= limit) {
        return content;
      }
    }
    throw refusal(Message.of("cli.read.too-large", limit / 1_000_000));
  }

  private List<String> print(Path file, FoundMusic music) throws IOException {
    if (format == OutputFormat.TEXT) {
      String heading = files.size() > 1 ? "== " + file + "\n" : "";
      String text = heading + music.text().stripTrailing() + "\n";
      System.out.write(text.getBytes(Terminal.current().charset()));
      System.out.flush();
      return List.of();
    }
    var screen = new BufferedOutputStream(System.out);
    List<String> warnings = format.write(music, screen);
    screen.flush();
    return warnings;
  }

  private List<String> save(Path file, FoundMusic music, Path result) throws IOException {
    Path partial = result.resolveSibling("." + ProcessHandle.current().pid() + ".part");
    try {
      List<String> warnings;
      try (OutputStream to = new BufferedOutputStream(Files.newOutputStream(partial))) {
        warnings = format.write(music, to);
      }
      Files.move(partial, result, REPLACE_EXISTING);
      if (!ResultNames.stemOf(result).equals(ResultNames.stemOf(file))) {
        tell(file, Message.of("cli.read.renamed", result));
      }
      return warnings;
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static IOException refusal(Message cause) {
    return new IOException(cause.toString());
  }

  private static Message causeOf(Throwable failure) {
    if (failure instanceof NoSuchFileException) {
      return Message.of("cli.read.missing");
    }
    if (failure instanceof AccessDeniedException denied) {
      return Message.of("cli.read.denied", String.valueOf(denied.getFile()));
    }
    if (failure instanceof OutOfMemoryError) {
      return Message.of("cli.read.memory");
    }
    return Message.verbatim(Objects.requireNonNullElseGet(failure.getMessage(), failure::toString));
  }

  private void tell(Path file, Message message) {
    command.commandLine().getErr().println((file + ": " + message).replaceAll("\\R+", " "));
  }
}
