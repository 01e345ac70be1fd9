import { defineConfig } from "vitest/config";

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "benchmark" ? "journeys/*.benchmark.ts" : "journeys/*.journey.ts"],
    // Each journey runs a server, a database and a browser.
    fileParallelism: false,
    testTimeout: 600_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 30_000 } },
    reporters: "verbose",
  },
}));
