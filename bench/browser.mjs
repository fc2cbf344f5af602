import { chromium } from "playwright-core";
import { ensureChromium, findChromium } from "../scripts/chromium.mjs";

/** Chromium, with no way to reach any host but loopback. */
export async function launchBrowser(args = []) {
  await ensureChromium();
  return chromium.launch({
    executablePath: await findChromium(),
    args: ["--disable-gpu", "--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", ...args],
  });
}
