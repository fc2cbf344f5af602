import { restoreImageFacts } from "../assets/image-size.js";
import { openImageCache } from "../assets/images/image-cache.js";
import { SharpInputs } from "../assets/images/sharp-inputs.js";
import type { Publishing } from "../assets/publishing.js";
import type { Blog } from "../blog/open-blog.js";
import type { Store } from "../fs/store.js";
import type { BuildContext, GatsbyTools } from "./context.js";

/** What a run needs to resize images. The first of a process also takes up what earlier builds left. */
export async function prepareImages(
  context: BuildContext,
  tools: GatsbyTools,
  { index }: Blog,
  store: Store,
): Promise<Pick<Publishing, "makeVariant" | "sharpInputs" | "imageCache">> {
  const { settings, sitePlugins, isDeveloping } = context;
  const isFirstRun = !context.sharpInputs;
  const sharpInputs = (context.sharpInputs ??= new SharpInputs(settings.root, isDeveloping));
  if (isFirstRun) tools.forgetJobsReading(sharpInputs.folder);
  // Under develop, a reader is waiting for each image.
  if (isFirstRun && !isDeveloping) tools.moveJobsToBackground(sharpInputs.folder);
  const imageCache = await openImageCache(settings, sitePlugins);
  if (isFirstRun && imageCache) await restoreImageFacts(index, store, imageCache);
  return { makeVariant: tools.makeVariant, sharpInputs, imageCache };
}
