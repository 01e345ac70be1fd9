package org.inkstave.backend.school.lti;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import org.inkstave.backend.identity.outside.OutsideCalls;
import org.inkstave.backend.platform.web.Problem;
import org.inkstave.text.Message;

/** The origins that an admin has named for the platform of this name. */
record Sites(String platform, List<String> origins) {
  static Sites of(String platform, List<String> typed) {
    return new Sites(
        platform,
        typed.stream().map(it -> originOf(OutsideCalls.secure(it.strip()))).distinct().toList());
  }

  /** An address that a token or an answer gave, or a 409 unless it is at one of them. */
  URI own(String address) {
    URI uri = OutsideCalls.secure(address);
    if (!origins.contains(originOf(uri))) {
      throw Problem.conflict(Message.of("lti.other-site", platform, originOf(uri)));
    }
    return uri;
  }

  private static String originOf(URI address) {
    int usual = address.getScheme().equals("https") ? 443 : 80;
    int port = address.getPort();
    return address.getScheme()
        + "://"
        + address.getHost().toLowerCase(Locale.ROOT)
        + (port == -1 || port == usual ? "" : ":" + port);
  }
}
