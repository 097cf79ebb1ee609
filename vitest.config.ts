import { resolve } from "node:path";
import { defineConfig } from "vitest/config";
import { glueWithoutUrls, packedFiles } from "./scripts/bundle/plugins.js";

export default defineConfig({
  // Most tests take the built package. Those of a single stage take its source, and so the core too.
  resolve: { alias: { "@build": resolve("build") } },
  plugins: [packedFiles, glueWithoutUrls],
  test: { include: ["tests/{web,package}/*.test.ts"], testTimeout: 300_000, hookTimeout: 300_000 },
});
