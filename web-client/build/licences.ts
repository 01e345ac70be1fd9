import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Plugin } from "vite";

/** Licences that ask for no more than their own text. */
const PERMISSIVE = /^(MIT|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0|Unlicense|OFL-1\.1|SIL OFL.*)$/;
/** Packages under other terms, which have their row in licences/README.md. */
const LISTED = ["heic-to"];

/**
 * Fails the build on a package with no licence text, or with terms that nobody has looked at.
 * Ships the fonts' texts too: the bundler lists only those of scripts.
 */
export function licences(): Plugin {
  return {
    name: "licences",
    generateBundle(_, bundle) {
      const fonts = new Set<string>();
      for (const file of Object.values(bundle)) {
        const sources = file.type === "chunk" ? file.moduleIds : file.originalFileNames;
        for (const folder of new Set(sources.flatMap(packageOf))) {
          const text = licenceOf(folder);
          if (/\.(woff2?|[ot]tf)$/.test(file.fileName)) fonts.add(text);
        }
      }
      if (fonts.size === 0) this.error("No font's licence was found.");
      const source = [...fonts].sort().join("\n\n");
      this.emitFile({ type: "asset", fileName: "font-licences.txt", source });
    },
  };
}

function packageOf(path: string): string[] {
  return /^(?!\0).*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [];
}

export function licenceOf(folder: string): string {
  const { name, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((it) => /^(licen[cs]e|copying|unlicense)/i.test(it));
  if (!PERMISSIVE.test(license) && !LISTED.includes(name)) {
    throw new Error(`${name} is under ${license}: give it a row in licences/README.md.`);
  }
  if (file) return readFileSync(join(folder, file), "utf8");
  if (license === "Unlicense") return "";
  throw new Error(`${name} has no licence text to ship.`);
}
