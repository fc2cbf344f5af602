import { afterAll, vi } from "vitest";
import { removeTempFolders, repository } from "./folders.js";

// Unit test files share a process, so each leaves it as it found it.
afterAll(() => {
  process.chdir(repository);
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
  vi.useRealTimers();
  removeTempFolders();
});
