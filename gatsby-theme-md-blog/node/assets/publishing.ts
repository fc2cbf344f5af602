import type { FileIndex } from "../fs/file-hash.js";
import type { PublicFolder } from "../fs/public-folder.js";
import type { Store } from "../fs/store.js";
import type { Settings } from "../options/settings.js";
import type { Report } from "../problems/problem.js";
import type { ImageCache } from "./images/image-cache.js";
import type { SharpInputs } from "./images/sharp-inputs.js";
import type { MakeVariant } from "./images/variants.js";

/** What the code that publishes files and images needs during one run. */
export interface Publishing {
  settings: Settings;
  index: FileIndex;
  store: Store;
  output: PublicFolder;
  report: Report;
  /** Without it, images are published as they are. */
  makeVariant: MakeVariant | undefined;
  sharpInputs: SharpInputs;
  imageCache: ImageCache | undefined;
}
