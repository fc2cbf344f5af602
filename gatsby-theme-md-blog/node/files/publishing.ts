import type { NodePluginArgs } from "gatsby";
import type { Settings } from "../options/settings.js";
import type { PublicFolder } from "../outputs/public-folder.js";
import type { Report } from "../problems/problem.js";
import type { FileIndex } from "./file-index.js";
import type { Store } from "./store.js";

/** What one run publishes with. */
export interface Publishing {
  settings: Settings;
  index: FileIndex;
  store: Store;
  output: PublicFolder;
  report: Report;
  gatsby: NodePluginArgs;
}
