// The client's part in the Maven build: `node maven.mjs build` or `node maven.mjs verify`.
import { spawnSync } from "node:child_process";
import { existsSync, lstatSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL(".", import.meta.url)));

/** When the file, or anything in the folder, last changed; 0 if it is missing. */
function changed(path) {
  const status = statSync(path, { throwIfNoEntry: false });
  const inside = status?.isDirectory() ? readdirSync(path) : [];
  return Math.max(status?.mtimeMs ?? 0, ...inside.map((name) => changed(join(path, name))));
}

function npm(command) {
  // On Windows npm is a batch file, which only a shell can start.
  const { status } = spawnSync(`npm ${command}`, { shell: true, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

function build() {
  // `npm ci` would empty a folder of packages that is linked from elsewhere.
  const linked = existsSync("node_modules") && lstatSync("node_modules").isSymbolicLink();
  if (!linked && changed("package-lock.json") > changed("node_modules/.package-lock.json")) {
    npm("ci --no-audit --no-fund --loglevel=error");
  }
  const files = readdirSync(".").filter((name) => statSync(name).isFile());
  const sources = ["src", "public", "build", ...files];
  if (Math.max(...sources.map(changed)) > changed("dist/index.html")) {
    npm("run --silent build -- --logLevel warn");
  }
}

function verify() {
  for (const script of ["lint", "typecheck", "test", "journey"]) npm(`run --silent ${script}`);
}

({ build, verify })[process.argv[2]]();
