package org.inkstave.backend.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.inkstave.backend.Server;
import org.inkstave.backend.identity.staff.Invitations;
import org.inkstave.backend.platform.backup.BackupSchedule;
import org.inkstave.backend.platform.database.EmbeddedPostgres;
import org.inkstave.backend.platform.database.Login;
import org.inkstave.backend.platform.storage.StorageSettings;
import org.inkstave.backend.school.demo.Demo;
import org.inkstave.text.Message;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.core.env.MapPropertySource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "serve")
final class ServeCommand implements Callable<Integer> {
  @Option(names = "--port", descriptionKey = "serve.port")
  private @Nullable Integer port;

  @Option(names = "--lan", descriptionKey = "serve.lan")
  private boolean lan;

  @Option(names = "--demo", descriptionKey = "serve.demo")
  private boolean demo;

  @Option(names = "--new-admin", descriptionKey = "serve.new-admin")
  private boolean newAdmin;

  @Mixin private Settings settings;
  @Spec private CommandSpec command;

  @Override
  public Integer call() throws IOException, InterruptedException {
    // What commonly goes wrong is tried before Spring starts, so that it takes one sentence to say.
    Environment given = settings.environment();
    String host = lan ? "0.0.0.0" : given.getRequiredProperty("server.address");
    int wantedPort = port == null ? given.getProperty("server.port", Integer.class, 8080) : port;
    Addresses.requireFree(host, wantedPort);
    StorageSettings.imageStore(given).close();
    BackupSchedule.of(given);
    Tuning.apply();
    Optional<EmbeddedPostgres> embedded =
        Settings.externalDatabase(given).isPresent()
            ? Optional.empty()
            : Optional.of(Settings.startEmbedded(given, 0));

    Map<String, Object> chosen = new HashMap<>();
    chosen.put("server.address", host);
    chosen.put("server.port", wantedPort);
    if (lan && wantedPort != 0 && given.getProperty("inkstave.address", "").isBlank()) {
      Addresses.onLocalNetworks(wantedPort).stream()
          .findFirst()
          .ifPresent(address -> chosen.put("inkstave.address", address));
    }
    embedded.map(EmbeddedPostgres::login).map(Login::asSettings).ifPresent(chosen::putAll);
    ConfigurableApplicationContext server = start(chosen);
    announce(server, InetAddress.getByName(host), given.getProperty("inkstave.address", ""));

    if (embedded.isPresent()) {
      embedded.get().keepAlive();
    }
    Thread.currentThread().join(); // Only a signal ends the server.
    return 0;
  }

  private ConfigurableApplicationContext start(Map<String, Object> chosen) {
    var application = new SpringApplication(Server.class);
    application.setRegisterShutdownHook(false);
    application.addInitializers(
        context -> {
          context
              .getEnvironment()
              .getPropertySources()
              .addFirst(new MapPropertySource("serve", chosen));
          AtExit.close(context);
        });
    return application.run(settings.arguments().toArray(String[]::new));
  }

  private void announce(ConfigurableApplicationContext server, InetAddress host, String setAddress)
      throws IOException {
    PrintWriter out = command.commandLine().getOut();
    int actualPort =
        server.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    String address = Addresses.of(host, actualPort);
    Invitations invitations = server.getBean(Invitations.class);
    Optional<String> link =
        newAdmin ? Optional.of(invitations.adminLink()) : invitations.firstAdminLink();

    out.println(Message.of("cli.serve.ready", address));
    // Whoever has set an address is probably not sitting at this computer.
    String reachable = setAddress.isBlank() ? address : setAddress.replaceAll("/+$", "");
    link.ifPresent(path -> out.println(Message.of("cli.serve.admin-link", reachable + path)));
    if (demo) {
      out.println(Message.of("cli.serve.writing-demo"));
      out.println(server.getBean(Demo.class).open().invitation(reachable));
    }
    if (lan) {
      List<String> onLan = Addresses.onLocalNetworks(actualPort);
      if (onLan.isEmpty()) {
        out.println(Message.of("cli.serve.no-network"));
      } else {
        Message anyOf =
            onLan.stream()
                .map(Message::verbatim)
                .reduce((one, other) -> Message.of("cli.serve.either", one, other))
                .orElseThrow();
        Optional<String> code = Terminal.current().qrCode(onLan.get(0));
        out.println(
            Message.of(code.isPresent() ? "cli.serve.tablets" : "cli.serve.tablets-type", anyOf));
        code.ifPresent(out::println);
      }
    }
  }
}
