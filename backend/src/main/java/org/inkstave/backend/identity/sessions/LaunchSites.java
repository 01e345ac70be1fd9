package org.inkstave.backend.identity.sessions;

import java.util.List;

/** The learning platforms' sites, each as its scheme, host and port. */
public interface LaunchSites {
  /** They may frame the first page of a launch, and be posted a deep link. */
  List<String> registered();

  /** Those of a platform that an admin has asked to register itself, and may frame that page. */
  List<String> expected();
}
