package org.inkstave.backend.cli;

import java.io.IOException;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.ServerSocket;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.inkstave.backend.platform.database.SetupException;
import org.inkstave.text.Message;

/** The addresses at which people can open a running server. */
final class Addresses {
  /** Networks of containers, virtual machines and tunnels, which tablets are seldom on. */
  private static final String VIRTUAL =
      "(?i)(docker|br-|veth|virbr|vmnet|vbox|utun|tun|tap|wg|tailscale).*|.*(virtual|vpn).*";

  private Addresses() {}

  static void requireFree(String host, int port) {
    if (port < 0 || port > 65_535) {
      throw new SetupException(Message.of("cli.port.out-of-range", port));
    }
    try {
      new ServerSocket(port, 1, InetAddress.getByName(host)).close();
    } catch (UnknownHostException e) {
      throw new SetupException(Message.of("cli.host.unknown", host), e);
    } catch (IOException e) {
      String cause = String.valueOf(e.getMessage());
      throw new SetupException(
          cause.contains("in use")
              ? Message.of("cli.port.busy", port)
              : Message.of("cli.port.unusable", port, cause),
          e);
    }
  }

  static String of(InetAddress host, int port) {
    if (host.isAnyLocalAddress() || host.getHostAddress().equals("127.0.0.1")) {
      return "http://localhost:" + port;
    }
    String name = host.getHostAddress();
    return "http://" + (host instanceof Inet6Address ? "[" + name + "]" : name) + ":" + port;
  }

  /** This computer's addresses as its network cards report them, the likeliest first. */
  static List<String> onLocalNetworks(int port) throws SocketException {
    List<NetworkInterface> cards = Collections.list(NetworkInterface.getNetworkInterfaces());
    cards.sort(
        Comparator.comparing(card -> String.valueOf(card.getDisplayName()).matches(VIRTUAL)));
    List<String> addresses = new ArrayList<>();
    for (NetworkInterface card : cards) {
      if (card.isUp() && !card.isLoopback()) {
        card.inetAddresses()
            .filter(address -> address instanceof Inet4Address && !address.isLinkLocalAddress())
            .forEach(address -> addresses.add(of(address, port) + "/"));
      }
    }
    return addresses;
  }
}
