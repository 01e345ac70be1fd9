/** Someone who uses the API without a browser, keeping cookies as one would. */
export class Person {
  private readonly cookies = new Map<string, string>();

  constructor(public server: { url: string }) {}

  /** Sends a string or a file as it is and anything else as JSON, and insists on success. */
  async send(method: string, path: string, body?: unknown): Promise<Response> {
    if (method !== "GET" && !this.cookies.has("XSRF-TOKEN")) await this.get("/api/me");
    const isFile = Buffer.isBuffer(body);
    const response = await fetch(this.server.url + path, {
      method,
      body: isFile ? new Uint8Array(body) : typeof body === "string" ? body : JSON.stringify(body),
      headers: {
        "Content-Type": isFile ? "application/octet-stream" : "application/json",
        "X-XSRF-TOKEN": this.cookies.get("XSRF-TOKEN") ?? "",
        Cookie: [...this.cookies].map((cookie) => cookie.join("=")).join("; "),
      },
    });
    for (const header of response.headers.getSetCookie()) {
      const [, name = "", value = ""] = /^([^=]+)=([^;]*)/.exec(header) ?? [];
      this.cookies.set(name, value);
    }
    if (response.ok) return response;
    throw new Error(`${method} ${path}: ${response.status} ${await response.text()}`);
  }

  async get<T>(path: string): Promise<T> {
    return (await this.send("GET", path)).json();
  }

  async post<T>(path: string, body?: unknown): Promise<T> {
    return (await this.send("POST", path, body)).json();
  }
}
