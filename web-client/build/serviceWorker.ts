import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Plugin, Rolldown } from "vite";

/** Writes sw.js, with the list of every file that a pupil's screens can need. */
export function serviceWorker(): Plugin {
  return {
    name: "service-worker",
    enforce: "post",
    generateBundle(_, bundle) {
      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      const needed = new Set(["index.html", "icon.svg"]);
      function add(chunk: Rolldown.OutputChunk) {
        if (needed.has(chunk.fileName)) return;
        const { importedCss = [], importedAssets = [] } = chunk.viteMetadata ?? {};
        for (const name of [chunk.fileName, ...importedCss, ...importedAssets]) needed.add(name);
        // The entry leads to the adults' screens too, which a child's tablet need not keep.
        const next = [...chunk.imports, ...(chunk.isEntry ? [] : chunk.dynamicImports)];
        for (const other of chunks.filter(({ fileName }) => next.includes(fileName))) add(other);
      }
      const roots = chunks.filter(({ isEntry, name }) => isEntry || name === "PupilRoutes");
      if (roots.length !== 2) this.error("the entry and the pupil's screens were not both found");
      roots.forEach(add);

      const files = JSON.stringify([...needed].sort().map((name) => `/${name}`));
      const version = createHash("sha256").update(files).digest("hex").slice(0, 12);
      const worker = readFileSync(new URL("service-worker.js", import.meta.url), "utf8");
      const source = `const VERSION = "${version}";\nconst FILES = ${files};\n${worker}`;
      this.emitFile({ type: "asset", fileName: "sw.js", source });
    },
  };
}
