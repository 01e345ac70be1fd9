package org.inkstave.backend.school.lti;

/** The names that the LTI specifications give to claims and scopes. */
final class Claims {
  private static final String SPEC = "https://purl.imsglobal.org/spec/";

  static final String VERSION = SPEC + "lti/claim/version";
  static final String MESSAGE_TYPE = SPEC + "lti/claim/message_type";
  static final String DEPLOYMENT = SPEC + "lti/claim/deployment_id";
  static final String ROLES = SPEC + "lti/claim/roles";
  static final String CONTEXT = SPEC + "lti/claim/context";
  static final String RESOURCE_LINK = SPEC + "lti/claim/resource_link";
  static final String CUSTOM = SPEC + "lti/claim/custom";
  static final String SELECTION = SPEC + "lti-dl/claim/deep_linking_settings";
  static final String CONTENT_ITEMS = SPEC + "lti-dl/claim/content_items";
  static final String DATA = SPEC + "lti-dl/claim/data";
  static final String MEMBERS = SPEC + "lti-nrps/claim/namesroleservice";
  static final String MEMBERS_SCOPE = SPEC + "lti-nrps/scope/contextmembership.readonly";
  static final String GRADES = SPEC + "lti-ags/claim/endpoint";
  static final String SCORE_SCOPE = SPEC + "lti-ags/scope/score";
  static final String TOOL_CONFIGURATION = SPEC + "lti-tool-configuration";

  static final String THIS_VERSION = "1.3.0";

  /** The one kind of content that Inkstave offers. */
  static final String LINK_ITEM = "ltiResourceLink";

  /** The custom parameter of a link that names its set work. */
  static final String WORK = "work";

  private Claims() {}
}
