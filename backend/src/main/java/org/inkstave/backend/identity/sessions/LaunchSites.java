package org.inkstave.backend.identity.sessions;

import java.util.List;

/** The sites that may frame the pages of a launch, and that those pages may post a form to. */
public interface LaunchSites {
  /** Each as its scheme, host and port. */
  List<String> origins();
}
