import { defineConfig } from "vitest/config";

const MINUTE = 60_000;

// A Gatsby build wants every core, so the projects that build run one file at a time.
const building = (name, groupOrder, minutes) => ({
  test: {
    name,
    include: [`tests/${name}/**/*.test.ts`],
    fileParallelism: false,
    testTimeout: minutes * MINUTE,
    hookTimeout: minutes * MINUTE,
    sequence: { groupOrder },
  },
});

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["tests/unit/**/*.test.{ts,tsx}"], testTimeout: MINUTE, hookTimeout: MINUTE } },
      building("sites", 1, 30),
      building("slow", 2, 30),
    ],
  },
});
