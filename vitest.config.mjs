import { defineConfig } from "vitest/config";

const MINUTE = 60_000;

const project = (name, groupOrder, minutes, options) => ({
  test: {
    name,
    include: [`tests/${name}/**/*.test.{ts,tsx}`],
    setupFiles: ["tests/support/setup.ts"],
    testTimeout: minutes * MINUTE,
    hookTimeout: minutes * MINUTE,
    sequence: { groupOrder },
    experimental: { fsModuleCache: true },
    ...options,
  },
});

export default defineConfig({
  test: {
    projects: [
      // Loading the theme takes longer than most test files do, so each worker loads it once.
      project("unit", 0, 1, { isolate: false, maxWorkers: "100%" }),
      // One file at a time: packing rewrites dist/, which the others read, and a Gatsby build wants every core.
      project("compiled", 1, 3, { fileParallelism: false }),
      project("sites", 2, 30, { fileParallelism: false }),
      project("slow", 3, 30, { fileParallelism: false }),
    ],
  },
});
