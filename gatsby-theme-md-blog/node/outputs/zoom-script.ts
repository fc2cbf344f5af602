import { fileURLToPath } from "node:url";
import type { PublicFolder } from "../fs/public-folder.js";
import { ZOOM_SCRIPT } from "../markdown/images/zoom.js";

/** Publishes the dialog in which pictures open, which a page fetches on first use. */
export async function publishZoomScript(output: PublicFolder): Promise<void> {
  await output.copy(ZOOM_SCRIPT, fileURLToPath(new URL("../../dist/browser/zoom-dialog.js", import.meta.url)));
}
