import path from "node:path";
import { chromium } from "playwright-core";
import { findChromium } from "../../scripts/chromium.mjs";
import { serveFolder } from "../../scripts/serve-folder.mjs";

export async function launchBrowser() {
  return chromium.launch({ executablePath: await findChromium(), args: ["--disable-gpu", "--disable-quic"] });
}

/** Serves a built site on loopback and opens a browser. `open` never lets a request leave that server. */
export async function browseSite(root: string, prefix = "") {
  const server = await serveFolder(path.join(root, "public"), prefix);
  const browser = await launchBrowser();

  async function open(sitePath: string, { width = 1280, height = 900, ...options } = {}) {
    const context = await browser.newContext({ viewport: { width, height }, ...options });
    const foreignRequests: string[] = [];
    const errors: string[] = [];
    await context.route(
      (url) => url.origin !== server.origin,
      (route) => {
        foreignRequests.push(route.request().url());
        return route.abort();
      },
    );
    const page = await context.newPage();
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    await page.goto(server.origin + prefix + sitePath);
    return { page, errors, foreignRequests };
  }

  async function close() {
    await browser.close();
    await server.close();
  }

  return { origin: server.origin, open, close };
}
