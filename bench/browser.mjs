import { chromium } from "playwright-core";
import { ensureChromium, findChromium, findOnPath } from "../scripts/chromium.mjs";

/** The headless shell, where there is one: full Chromium also draws its own window, on the cores that the page needs. */
export async function findBrowser() {
  const shell = !process.env.CHROME_PATH && findOnPath(["chromium-headless-shell", "chrome-headless-shell"]);
  if (shell) return shell;
  await ensureChromium();
  return findChromium();
}

/** Chromium, with no way to reach any host but loopback. */
export async function launchBrowser(args = []) {
  return chromium.launch({
    executablePath: await findBrowser(),
    args: ["--disable-gpu", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", ...args],
  });
}
