import { type ChildProcess, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer, request } from "node:http";
import { join } from "node:path";
import { expect } from "vitest";
import { freePort, ROOT } from "../harness";
import { launch } from "../harness/Server";

/** What stands around a school's servers. Each gives the settings that point a server at it. */
export class Services {
  private readonly stops: (() => Promise<unknown>)[] = [];

  async postgres(folder: string): Promise<NodeJS.ProcessEnv> {
    const output = this.java(launch(["database", "--data", folder]));
    await expect.poll(output, { timeout: 240_000 }).toContain("PostgreSQL is ready");
    return {
      SPRING_DATASOURCE_URL: /jdbc:\S+/.exec(output())?.[0],
      SPRING_DATASOURCE_USERNAME: "inkstave",
      SPRING_DATASOURCE_PASSWORD: readFileSync(join(folder, "database/password"), "utf8"),
    };
  }

  async s3(folder: string): Promise<NodeJS.ProcessEnv> {
    const endpoint = `http://127.0.0.1:${await freePort()}`;
    const secret = randomUUID();
    mkdirSync(folder);
    const settings = `${folder}.conf`;
    writeFileSync(
      settings,
      [
        `s3proxy.endpoint=${endpoint}`,
        "s3proxy.authorization=aws-v2-or-v4",
        "s3proxy.identity=inkstave",
        `s3proxy.credential=${secret}`,
        "jclouds.provider=filesystem",
        `jclouds.filesystem.basedir=${folder.replaceAll("\\", "/")}`,
      ].join("\n"),
    );
    const jar = join(ROOT, "backend/target/tools/s3proxy.jar");
    this.java(["-XX:TieredStopAtLevel=1", "-jar", jar, "--properties", settings]);
    await expect.poll(async () => (await fetch(endpoint)).status, { timeout: 240_000 }).toBe(403);
    return {
      INKSTAVE_S3_BUCKET: "school",
      INKSTAVE_S3_ENDPOINT: endpoint,
      INKSTAVE_S3_ACCESS_KEY: "inkstave",
      INKSTAVE_S3_SECRET_KEY: secret,
    };
  }

  /** Hands each request to the next server, with no stickiness, and passes over a dead one. */
  async balancer(servers: { port: number }[]): Promise<{ url: string }> {
    let turn = 0;
    const balancer = createServer(async (asked, answer) => {
      const body = Buffer.concat(await asked.toArray());
      const pass = (place: number, triesLeft: number) => {
        const { method, headers, url: path } = asked;
        const port = servers[place % servers.length]?.port;
        request({ host: "127.0.0.1", port, method, path, headers, agent: false }, (reply) => {
          reply.on("error", () => answer.destroy());
          reply.pipe(answer.writeHead(reply.statusCode ?? 502, reply.headers));
        })
          .on("error", () => {
            if (triesLeft > 0 && !answer.headersSent) pass(place + 1, triesLeft - 1);
            else answer.destroy();
          })
          .end(body);
      };
      pass(turn++, servers.length - 1);
    });
    const port = await freePort();
    await once(balancer.listen(port, "127.0.0.1"), "listening");
    this.stops.push(async () => balancer.close().closeAllConnections());
    return { url: `http://127.0.0.1:${port}` };
  }

  async stop(): Promise<void> {
    await Promise.all(this.stops.splice(0).map((stop) => stop()));
  }

  private java(args: string[]): () => string {
    const child: ChildProcess = spawn("java", args);
    const ended = once(child, "exit");
    this.stops.push(() => Promise.all([child.kill(), ended]));
    let output = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream?.on("data", (text) => {
        output += text;
      });
    }
    return () => output;
  }
}
