import { once } from "node:events";
import { createServer, request } from "node:http";
import type { AddressInfo } from "node:net";

/** The Wi-Fi between a browser and the server, for a browser that cannot be told to go offline. */
export class Network {
  isUp = true;
  /** Changes a request's path on its way. */
  redirect = (path: string) => path;
  private readonly relay;

  constructor(server: { url: string }) {
    this.relay = createServer((asked, answer) => {
      if (!this.isUp) return void asked.socket.destroy();
      const { url = "", method, headers } = asked;
      const onward = request(server.url + this.redirect(url), { method, headers }, (got) =>
        got.pipe(answer.writeHead(got.statusCode ?? 502, got.headers)),
      );
      asked.pipe(onward.on("error", () => asked.socket.destroy()));
    });
  }

  /** Gives the address to open. */
  async start(): Promise<string> {
    await once(this.relay.listen(0, "127.0.0.1"), "listening");
    return `http://127.0.0.1:${(this.relay.address() as AddressInfo).port}`;
  }

  close(): void {
    this.relay.close().closeAllConnections();
  }
}
