package org.inkstave.backend.cli;

import java.io.PrintWriter;
import org.inkstave.backend.platform.database.SetupException;
import org.inkstave.text.Message;
import org.springframework.core.NestedExceptionUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "inkstave",
    resourceBundle = "org.inkstave.backend.cli.help",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    subcommands = {
      ServeCommand.class,
      ReadCommand.class,
      ExercisesCommand.class,
      BackupCommand.class,
      RestoreCommand.class,
      DatabaseCommand.class,
    })
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    CommandLine commands = commandLine();
    commands.setOut(new PrintWriter(System.out, true, Terminal.current().charset()));
    System.exit(commands.execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setExecutionStrategy(Main::run)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              command.getErr().println(sentenceFor(failure));
              return 1;
            });
  }

  /** Picocli would let a native library's failure through, as a stack trace. */
  private static int run(CommandLine.ParseResult parsed) {
    try {
      return new CommandLine.RunLast().execute(parsed);
    } catch (UnsatisfiedLinkError e) {
      throw new CommandLine.ExecutionException(parsed.commandSpec().commandLine(), "", e);
    }
  }

  private static String sentenceFor(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SetupException || cause instanceof UnsatisfiedLinkError) {
        return String.valueOf(cause.getMessage());
      }
    }
    return Message.of("cli.stopped", NestedExceptionUtils.getMostSpecificCause(failure)).toString();
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Inkstave " + Main.class.getPackage().getImplementationVersion()};
    }
  }
}
