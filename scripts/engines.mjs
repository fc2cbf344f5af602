import { canInstallPackages, findOnPath, installPackages } from "./chromium.mjs";

/** The browsers other than Chromium that the slow suite runs: the programs of each, and their Debian packages. */
export const ENGINES = {
  Firefox: { "firefox-esr": "firefox-esr" },
  WebKitGTK: { WebKitWebDriver: "webkit2gtk-driver", Xvfb: "xvfb" },
};

/** The Debian packages that an engine needs and this machine lacks. */
export const missingPackages = (engine) =>
  Object.entries(ENGINES[engine]).flatMap(([program, name]) => (findOnPath([program]) ? [] : [name]));

/** Never fails: the tests of an engine that is missing are skipped. */
export function tryToInstallEngines() {
  const missing = Object.keys(ENGINES).flatMap(missingPackages);
  if (missing.length === 0 || !canInstallPackages()) return;
  try {
    installPackages("--no-install-recommends", ...missing);
  } catch {
    console.warn(`Could not install ${missing.join(", ")}. The tests that need them will be skipped.`);
  }
}
