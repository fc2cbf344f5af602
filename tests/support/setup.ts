import { afterAll, vi } from "vitest";
import { lookOf } from "../../gatsby-theme-md-blog/node/looks/index.js";
import { removeTempFolders, repository } from "./folders.js";

// In a build, webpack gives this to src/.
globalThis.MD_BLOG_LOOK = lookOf({ look: "paper", colorScheme: "auto" });

// Unit test files share a process, so each leaves it as it found it.
afterAll(() => {
  process.chdir(repository);
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  vi.useRealTimers();
  removeTempFolders();
});
