import { randomUUID } from "node:crypto";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { createRemoteJWKSet, exportJWK, generateKeyPair, jwtVerify, SignJWT } from "jose";
import { expect, onTestFinished } from "vitest";
import { freePort } from "../harness";
import { CLASSROOM_HOST } from "../harness/browser";

const SPEC = "https://purl.imsglobal.org/spec";
const SCORE = `${SPEC}/lti-ags/scope/score`;
const MEMBERS = `${SPEC}/lti-nrps/scope/contextmembership.readonly`;
const ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#";
const PAGE_SIZE = 2;

export interface Person {
  id: string;
  name: string;
  role: "Instructor" | "Learner";
}

interface Activity {
  title: string;
  url: string;
  custom: Record<string, string>;
  lineItem: { scoreMaximum: number };
}

/** A visit to a page of the course. With no activity, the teacher is adding one. */
interface Opening {
  who: Person;
  activity?: number;
  lie?: "expired" | "forged" | "replayed";
}

const keyPair = () => generateKeyPair("RS256");
const quoted = (value: string) => `"${value.replaceAll("&", "&amp;").replaceAll('"', "&quot;")}"`;

function postingPage(action: string, fields: Record<string, string>, target = "_self"): string {
  const inputs = Object.entries(fields).map(
    ([name, value]) => `<input type="hidden" name="${name}" value=${quoted(value)}>`,
  );
  return `<form method="post" action=${quoted(action)} target="${target}">${inputs.join("")}</form>
    <script>document.forms[0].submit()</script>`;
}

/**
 * A learning platform on loopback, with one course, at Moodle's addresses. It checks all that a
 * tool sends it, as strictly as Moodle or Canvas, and anything amiss fails the journey.
 */
export class StandIn {
  readonly clientId = randomUUID();
  readonly deployment = "3";
  readonly people: Person[] = [];
  readonly activities: Activity[] = [];
  /** By activity and person, on the scale of the activity's column. */
  readonly book = new Map<string, { mark: number; second: number }>();
  /** What the tool registered. */
  tool = { launch: "", login: "", keys: "" };
  takesScores = true;

  private readonly faults: unknown[] = [];
  private readonly openings = new Map<string, Opening>();
  private readonly scopes = new Map<string, string>();
  private readonly usedOnce = new Set<unknown>();
  private readonly key = keyPair();
  private readonly data = randomUUID();
  private readonly registrationToken = randomUUID();
  private lastToken = "";

  private constructor(readonly url: string) {}

  static async start(): Promise<StandIn> {
    const port = await freePort();
    const platform = new StandIn(`http://127.0.0.1:${port}`);
    const server = createServer((request, response) =>
      platform.serve(request, response).catch((fault) => {
        platform.faults.push(fault);
        response.writeHead(400).end(String(fault));
      }),
    ).listen(port, "127.0.0.1");
    onTestFinished(() => {
      server.close().closeAllConnections();
      expect(platform.faults).toEqual([]);
    });
    return platform;
  }

  /** The address of a page that launches the tool, in a frame unless it is to take the window. */
  pageFor(opening: Opening, framed = true): string {
    const hint = `{"launch": "${randomUUID()} +&"}`;
    this.openings.set(hint, opening);
    return `${this.url}/course?${new URLSearchParams({ hint, target: framed ? "tool" : "_self" })}`;
  }

  /** The address of a page that frames a tool's registration link. */
  pageToRegister(link: string): string {
    return `${this.url}/tools?${new URLSearchParams({ link })}`;
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { pathname, searchParams: query } = new URL(request.url ?? "", this.url);
    const body = await text(request);
    const send = (type: string, content: string) =>
      void response.setHeader("Content-Type", type).end(content);
    const page = (html: string) => send("text/html", `<!doctype html><title>Course</title>${html}`);
    const json = (value: unknown) => send("application/json", JSON.stringify(value));
    const [, column] = /^\/lineitems\/(\d+)\/lineitem\/scores$/.exec(pathname) ?? [];

    if (column) {
      expect([request.method, `${query}`]).toEqual(["POST", "type_id=1"]);
      if (this.takesScores) this.takeScore(request, Number(column), JSON.parse(body));
      return void response.writeHead(this.takesScores ? 200 : 503).end();
    }
    switch (`${request.method} ${pathname}`) {
      case "GET /tools":
        return page(this.offerRegistration(new URL(query.get("link") ?? "")));
      case "GET /mod/lti/openid-configuration.php":
        return json({
          issuer: this.url,
          authorization_endpoint: `${this.url}/mod/lti/auth.php`,
          token_endpoint: `${this.url}/mod/lti/token.php`,
          jwks_uri: `${this.url}/mod/lti/certs.php`,
          registration_endpoint: `${this.url}/mod/lti/openid-registration.php`,
        });
      case "POST /mod/lti/openid-registration.php":
        return json(this.register(request, JSON.parse(body)));
      case "GET /course":
        return page(this.login(query));
      case "GET /mod/lti/auth.php":
        return page(await this.authorise(query));
      case "GET /mod/lti/certs.php":
        return json({ keys: [{ ...(await exportJWK((await this.key).publicKey)), kid: "1" }] });
      case "POST /mod/lti/token.php":
        return json(await this.grant(request, new URLSearchParams(body)));
      case "POST /mod/lti/contentitem_return.php":
        return page(await this.takeDeepLink(new URLSearchParams(body)));
      case "GET /memberships":
        return json(this.members(request, response, Number(query.get("from"))));
      default:
        expect(pathname).toBe("/favicon.ico");
        response.writeHead(404).end();
    }
  }

  private offerRegistration(link: URL): string {
    link.searchParams.set("openid_configuration", `${this.url}/mod/lti/openid-configuration.php`);
    link.searchParams.set("registration_token", this.registrationToken);
    return `<iframe src=${quoted(link.href)} width="96%" height="480"></iframe>
      <script>onmessage = ({ data }) => document.body.append(data.subject)</script>`;
  }

  private register({ headers }: IncomingMessage, tool: Record<string, string>) {
    expect(headers.authorization).toBe(`Bearer ${this.registrationToken}`);
    const [launch = ""] = tool.redirect_uris ?? [];
    expect(tool).toMatchObject({
      application_type: "web",
      response_types: ["id_token"],
      grant_types: ["implicit", "client_credentials"],
      token_endpoint_auth_method: "private_key_jwt",
      client_name: "Inkstave",
      scope: `${SCORE} ${MEMBERS}`,
      [`${SPEC}/lti-tool-configuration`]: {
        domain: new URL(launch).host,
        target_link_uri: launch,
        claims: ["iss", "sub", "name"],
        messages: [{ type: "LtiDeepLinkingRequest" }],
      },
    });
    this.tool = { launch, login: tool.initiate_login_uri ?? "", keys: tool.jwks_uri ?? "" };
    return {
      ...tool,
      client_id: this.clientId,
      [`${SPEC}/lti-tool-configuration`]: { deployment_id: this.deployment },
    };
  }

  private login(query: URLSearchParams): string {
    const hint = query.get("hint") ?? "";
    const fields = {
      iss: this.url,
      client_id: this.clientId,
      lti_deployment_id: this.deployment,
      login_hint: this.openings.get(hint)?.who.id ?? "",
      lti_message_hint: hint,
      target_link_uri: this.tool.launch,
    };
    return `<h1>Sample course</h1><iframe name="tool" width="96%" height="480"></iframe>
      ${postingPage(this.tool.login, fields, query.get("target") ?? "")}`;
  }

  private async authorise(query: URLSearchParams): Promise<string> {
    const { state = "", nonce, lti_message_hint: hint = "", ...asked } = Object.fromEntries(query);
    const opening = this.openings.get(hint) as Opening;
    expect(this.openings.delete(hint), "a login is answered once").toBe(true);
    expect(asked).toEqual({
      scope: "openid",
      response_type: "id_token",
      response_mode: "form_post",
      prompt: "none",
      client_id: this.clientId,
      redirect_uri: this.tool.launch,
      login_hint: opening.who.id,
    });
    this.spend(state);
    this.spend(nonce);
    const issued = Math.floor(Date.now() / 1000) - (opening.lie === "expired" ? 600 : 0);
    const { privateKey } = await (opening.lie === "forged" ? keyPair() : this.key);
    const token = await new SignJWT({ nonce, ...this.claimsOf(opening) })
      .setProtectedHeader({ alg: "RS256", kid: "1" })
      .setIssuer(this.url)
      .setAudience(this.clientId)
      .setIssuedAt(issued)
      .setExpirationTime(issued + 60)
      .sign(privateKey);
    if (!opening.lie) this.lastToken = token;
    const sent = opening.lie === "replayed" ? this.lastToken : token;
    return postingPage(this.tool.launch, { id_token: sent, state });
  }

  private claimsOf({ who, activity }: Opening) {
    const common = {
      sub: who.id,
      name: who.name,
      [`${SPEC}/lti/claim/version`]: "1.3.0",
      [`${SPEC}/lti/claim/deployment_id`]: this.deployment,
      [`${SPEC}/lti/claim/target_link_uri`]: this.tool.launch,
      [`${SPEC}/lti/claim/roles`]: [ROLE + who.role],
      [`${SPEC}/lti/claim/context`]: { id: "12", label: "MUS", title: "Sample course" },
      [`${SPEC}/lti-nrps/claim/namesroleservice`]: {
        context_memberships_url: `${this.url}/memberships`,
        service_versions: ["2.0"],
      },
    };
    if (activity === undefined) {
      return {
        ...common,
        [`${SPEC}/lti/claim/message_type`]: "LtiDeepLinkingRequest",
        [`${SPEC}/lti-dl/claim/deep_linking_settings`]: {
          deep_link_return_url: `${this.url}/mod/lti/contentitem_return.php?course=12`,
          accept_types: ["ltiResourceLink"],
          accept_presentation_document_targets: ["iframe", "window"],
          data: this.data,
        },
      };
    }
    return {
      ...common,
      [`${SPEC}/lti/claim/message_type`]: "LtiResourceLinkRequest",
      [`${SPEC}/lti/claim/resource_link`]: { id: `${activity}` },
      [`${SPEC}/lti/claim/custom`]: this.activities[activity]?.custom,
      [`${SPEC}/lti-ags/claim/endpoint`]: {
        scope: [SCORE],
        lineitem: `${this.url}/lineitems/${activity}/lineitem?type_id=1`,
      },
    };
  }

  private spend(secret: unknown): void {
    expect(secret).toMatch(/^.{16,}$/);
    expect(this.usedOnce.has(secret), "a nonce is used once").toBe(false);
    this.usedOnce.add(secret);
  }

  private async fromTool(token: string | null, audience: string) {
    const keys = createRemoteJWKSet(new URL(this.tool.keys.replace(CLASSROOM_HOST, "127.0.0.1")));
    const { payload, protectedHeader } = await jwtVerify(token ?? "", keys, {
      algorithms: ["RS256"],
      issuer: this.clientId,
      audience,
      maxTokenAge: "5 minutes",
      requiredClaims: ["exp"],
    });
    expect(protectedHeader.kid).toBeTruthy();
    return payload;
  }

  private async takeDeepLink(form: URLSearchParams): Promise<string> {
    const claims = await this.fromTool(form.get("JWT"), this.url);
    this.spend(claims.nonce);
    expect(claims).toMatchObject({
      [`${SPEC}/lti/claim/message_type`]: "LtiDeepLinkingResponse",
      [`${SPEC}/lti/claim/version`]: "1.3.0",
      [`${SPEC}/lti/claim/deployment_id`]: this.deployment,
      [`${SPEC}/lti-dl/claim/data`]: this.data,
      [`${SPEC}/lti-dl/claim/content_items`]: [{ type: "ltiResourceLink", url: this.tool.launch }],
    });
    this.activities.push(...(claims[`${SPEC}/lti-dl/claim/content_items`] as Activity[]));
    return "<p>The activity is added.</p>";
  }

  private async grant(request: IncomingMessage, form: URLSearchParams) {
    const { client_assertion: assertion = "", scope = "", ...rest } = Object.fromEntries(form);
    expect(request.headers["content-type"]).toMatch(/^application\/x-www-form-urlencoded/);
    expect(rest).toEqual({
      grant_type: "client_credentials",
      client_assertion_type: "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
    });
    expect([SCORE, MEMBERS]).toContain(scope);
    const { sub, jti } = await this.fromTool(assertion, `${this.url}/mod/lti/token.php`);
    expect(sub).toBe(this.clientId);
    this.spend(jti);
    const token = randomUUID();
    this.scopes.set(`Bearer ${token}`, scope);
    return { access_token: token, token_type: "Bearer", expires_in: 3600, scope };
  }

  private members({ headers }: IncomingMessage, response: ServerResponse, from: number) {
    expect(this.scopes.get(headers.authorization ?? "")).toBe(MEMBERS);
    expect(headers.accept).toBe("application/vnd.ims.lti-nrps.v2.membershipcontainer+json");
    const to = from + PAGE_SIZE;
    if (to < this.people.length) {
      response.setHeader("Link", `<${this.url}/memberships?from=${to}>; rel="next"`);
    }
    const members = this.people
      .slice(from, to)
      .map(({ id, name, role }) => ({ user_id: id, name, roles: [role], status: "Active" }));
    return { id: `${this.url}/memberships`, context: { id: "12" }, members };
  }

  private takeScore({ headers }: IncomingMessage, column: number, score: Record<string, unknown>) {
    expect(this.scopes.get(headers.authorization ?? "")).toBe(SCORE);
    expect(headers["content-type"]).toBe("application/vnd.ims.lis.v1.score+json");
    const learners = this.people.filter(({ role }) => role === "Learner").map(({ id }) => id);
    expect(score).toEqual({
      userId: expect.toBeOneOf(learners),
      timestamp: expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}(Z|[+-]\d\d:\d\d)$/),
      activityProgress: expect.toBeOneOf(["InProgress", "Completed"]),
      gradingProgress: "FullyGraded",
      scoreGiven: expect.any(Number),
      scoreMaximum: expect.any(Number),
    });
    const cell = `${column} ${score.userId}`;
    const second = Math.floor(Date.parse(String(score.timestamp)) / 1000);
    expect(second).toBeGreaterThan(this.book.get(cell)?.second ?? 0);
    const outOf = this.activities[column]?.lineItem.scoreMaximum ?? Number.NaN;
    this.book.set(cell, {
      mark: (outOf * Number(score.scoreGiven)) / Number(score.scoreMaximum),
      second,
    });
  }
}
