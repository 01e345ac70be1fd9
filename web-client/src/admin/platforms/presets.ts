export const KINDS = ["moodle", "canvas", "other"] as const;
export type Kind = (typeof KINDS)[number];

export const ENDPOINTS = ["issuer", "authorizationUrl", "tokenUrl", "keysUrl"] as const;
export type Endpoints = Record<(typeof ENDPOINTS)[number], string>;

/** Where a kind of platform does its work. Every Canvas that Instructure hosts has the same. */
export function usualEndpoints(kind: Kind, site: string): Partial<Endpoints> {
  const root = site.replace(/\/+$/, "");
  if (kind === "canvas") {
    return {
      issuer: "https://canvas.instructure.com",
      authorizationUrl: "https://sso.canvaslms.com/api/lti/authorize_redirect",
      tokenUrl: "https://sso.canvaslms.com/login/oauth2/token",
      keysUrl: "https://sso.canvaslms.com/api/lti/security/jwks",
    };
  }
  if (kind !== "moodle" || !root) return {};
  return {
    issuer: root,
    authorizationUrl: `${root}/mod/lti/auth.php`,
    tokenUrl: `${root}/mod/lti/token.php`,
    keysUrl: `${root}/mod/lti/certs.php`,
  };
}

export function toolAddresses(origin: string) {
  const at = (path: string) => `${origin}/api/lti/${path}`;
  return { launchUrl: at("launch"), loginUrl: at("login"), toolKeysUrl: at("keys") };
}

/** What Canvas takes as the JSON of an LTI key. It asks for names, and for no email addresses. */
export function canvasConfiguration(origin: string, description: string): string {
  const { launchUrl, loginUrl, toolKeysUrl } = toolAddresses(origin);
  const placement = (name: string, type: string) => ({
    placement: name,
    message_type: type,
    target_link_uri: launchUrl,
  });
  const configuration = {
    title: "Inkstave",
    description,
    oidc_initiation_url: loginUrl,
    target_link_uri: launchUrl,
    public_jwk_url: toolKeysUrl,
    scopes: [
      "https://purl.imsglobal.org/spec/lti-ags/scope/score",
      "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly",
    ],
    extensions: [
      {
        platform: "canvas.instructure.com",
        domain: origin.replace(/^\w+:\/\//, ""),
        privacy_level: "name_only",
        settings: {
          text: "Inkstave",
          icon_url: `${origin}/icon.svg`,
          placements: [
            placement("assignment_selection", "LtiDeepLinkingRequest"),
            placement("link_selection", "LtiDeepLinkingRequest"),
            placement("course_navigation", "LtiResourceLinkRequest"),
          ],
        },
      },
    ],
  };
  return JSON.stringify(configuration, undefined, 2);
}
