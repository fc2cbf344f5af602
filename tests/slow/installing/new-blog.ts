import path from "node:path";
import { develop, eventually } from "../../support/develop.js";
import { launchBrowser } from "../../support/browser.js";
import { tempFolder } from "../../support/folders.js";
import { gatsbyBin } from "../../support/gatsby.js";
import { freshRepository, succeed } from "./outside.js";

/** `gatsby new my-blog <repository>`. Gatsby remembers the package manager, so it gets settings of its own. */
export async function gatsbyNew(env = {}) {
  const parent = tempFolder();
  const command = [process.execPath, gatsbyBin, "new", "my-blog", await freshRepository()];
  await succeed(parent, command, { XDG_CONFIG_HOME: tempFolder(), ...env });
  return path.join(parent, "my-blog");
}

/** The titles that a browser sees on the front page under `gatsby develop`. */
export async function titlesUnderDevelop(root: string) {
  const server = await develop(root);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(server.origin, { timeout: 0 });
    const titles = page.locator(".h-feed .h-entry .p-name");
    await eventually(() => titles.first().waitFor());
    return await titles.allTextContents();
  } finally {
    await browser.close();
    await server.kill();
  }
}
