import { readFileSync } from "node:fs";
import type { Plugin } from "vite";

const LICENCES = [
  "@vexflow-fonts/bravura/LICENSE.txt",
  "@fontsource-variable/atkinson-hyperlegible-next/LICENSE",
  "@fontsource-variable/fredoka/LICENSE",
  "@fontsource-variable/nunito/LICENSE",
];

/** Ships the fonts' licences with them, as they require. The bundler lists only those of scripts. */
export function fontLicences(): Plugin {
  return {
    name: "font-licences",
    generateBundle() {
      const texts = LICENCES.map((path) =>
        readFileSync(new URL(`../node_modules/${path}`, import.meta.url), "utf8"),
      );
      this.emitFile({ type: "asset", fileName: "font-licences.txt", source: texts.join("\n\n") });
    },
  };
}
