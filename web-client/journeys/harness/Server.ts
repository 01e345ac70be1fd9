import { type ChildProcess, execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { promisify } from "node:util";

export const ROOT = resolve(import.meta.dirname, "../../..");
const JAR = join(ROOT, "backend/target/inkstave.jar");
const START_LIMIT_MS = 240_000;

/** The JVM's arguments. INKSTAVE_CLASSPATH runs compiled classes in place of the jar. */
export function launch(args: string[]): string[] {
  const classPath = process.env.INKSTAVE_CLASSPATH;
  if (!classPath && !existsSync(JAR)) throw new Error(`${JAR} is missing: run ./mvnw package`);
  const program = classPath ? ["-cp", classPath, "org.inkstave.backend.cli.Main"] : ["-jar", JAR];
  // A journey is over before the optimising compiler would repay its cost.
  const brief = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dinkstave.warm-up-lines=0"];
  // On a busy computer a heavy job at low priority could outlast a journey's patience.
  return [...brief, "-Dinkstave.heavy-job-niceness=0", ...program, ...args];
}

/** Runs one of the product's commands to its end, and gives what it printed. */
export async function runInkstave(args: string[], env: NodeJS.ProcessEnv = {}): Promise<string> {
  const options = { env: { ...process.env, ...env }, maxBuffer: 2 ** 26 };
  return (await promisify(execFile)("java", launch(args), options)).stdout;
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

export interface ServerOptions {
  /** The data folder; by default a new one that is deleted afterwards. */
  data?: string;
  args?: string[];
  env?: NodeJS.ProcessEnv;
}

/** The real product, in a process of its own. */
export class Server {
  /** All that it has printed, over every start. */
  output = "";
  private process: ChildProcess | undefined;

  constructor(
    readonly port: number,
    readonly data: string,
    private readonly options: ServerOptions = {},
  ) {}

  get url(): string {
    return `http://127.0.0.1:${this.port}`;
  }

  /** Starts it, or starts it again on the same port and data, and waits until it is ready. */
  async start(): Promise<void> {
    const { args = [], env } = this.options;
    const serve = ["serve", "--port", `${this.port}`, "--data", this.data, ...args];
    const child = spawn("java", launch(serve), { env: { ...process.env, ...env } });
    this.process = child;
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        this.output += text;
      });
    }
    for (const limit = Date.now() + START_LIMIT_MS; Date.now() < limit && this.isRunning(); ) {
      const health = await fetch(`${this.url}/actuator/health`).catch(() => undefined);
      if (health?.ok) return;
      await sleep(300);
    }
    throw new Error(`the server did not start:\n${this.output}`);
  }

  stop(): Promise<void> {
    return this.signal("SIGTERM");
  }

  /** As `kill -9`. An embedded database outlives that, until the next start and stop. */
  kill(): Promise<void> {
    return this.signal("SIGKILL");
  }

  async restart(): Promise<void> {
    await this.stop();
    await this.start();
  }

  private isRunning(): boolean {
    return this.process?.exitCode === null && this.process.signalCode === null;
  }

  private async signal(signal: NodeJS.Signals): Promise<void> {
    if (!this.process || !this.isRunning()) return;
    this.process.kill(signal);
    await once(this.process, "exit");
  }
}
