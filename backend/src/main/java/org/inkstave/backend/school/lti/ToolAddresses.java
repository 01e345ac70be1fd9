package org.inkstave.backend.school.lti;

/** Where a platform finds this server, given the origin that browsers know it by. */
record ToolAddresses(String origin) {
  static final String ORIGIN = "https?://[\\w.:\\[\\]-]{1,260}";

  String login() {
    return origin + "/api/lti/login";
  }

  String launch() {
    return origin + "/api/lti/launch";
  }

  String keys() {
    return origin + "/api/lti/keys";
  }

  String domain() {
    return origin.substring(origin.indexOf("//") + 2);
  }
}
