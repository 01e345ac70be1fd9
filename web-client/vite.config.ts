import { defineConfig } from "vitest/config";
import { icuMessages } from "./build/icuMessages.ts";
import { licences } from "./build/licences.ts";
import { serviceWorker } from "./build/serviceWorker.ts";

export default defineConfig({
  plugins: [serviceWorker(), licences(), icuMessages()],
  build: {
    // Schools keep their tablets for years.
    target: ["es2020", "safari15"],
    // The content security policy allows no data: fonts or scripts.
    assetsInlineLimit: 0,
    license: { fileName: "licences.txt" },
    // The HEIC decoder is this large, and is fetched only for a HEIC photo.
    chunkSizeWarningLimit: 3500,
    // Libraries mark modules "use client" for server rendering, which is not used here.
    rolldownOptions: { checks: { moduleLevelDirective: false } },
  },
  server: { proxy: { "/api": process.env.INKSTAVE_URL ?? "http://127.0.0.1:8080" } },
  // The limit is for a test that hangs, not for a machine that is busy.
  test: { include: ["{src,build}/**/*.test.{ts,tsx}"], pool: "threads", testTimeout: 60_000 },
});
