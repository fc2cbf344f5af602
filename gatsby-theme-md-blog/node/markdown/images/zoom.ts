import type { Element } from "hast";
import { parseSrcset } from "srcset";
import { attribute, findElements, isElement } from "../tree/elements.js";
import type { HtmlStep, RenderContext } from "../types.js";
import type { FoundImage } from "./find-images.js";

/** Where the dialog's script is published. Not under the asset prefix, as a module from another host needs CORS. */
export const ZOOM_SCRIPT = "/md-blog-zoom.js";

/** A narrower picture gains too little from the dialog, even on a phone. */
const PHONE_WIDTH = 480;
const LARGEST = 2560;
/** A file that the page already has will do, if it is this close to the full size. */
const NEARLY = 0.85;

/** A local picture, once it is published. */
export interface LocalPicture {
  file: string;
  width: number;
  sources: Element[];
}

const isInert = ({ unit, ancestors }: FoundImage): boolean =>
  [...ancestors, unit, ...findElements(unit, () => true).map(({ element }) => element)].some((node) =>
    ["a", "button", "summary", "label"].some((tag) => isElement(node, tag)),
  );

async function fullSizeUrl(image: Element, local: LocalPicture, { host }: RenderContext): Promise<string | undefined> {
  // The last source is the one that most browsers can show.
  const srcSet = attribute(local.sources.at(-1) ?? image, "srcSet");
  // An SVG or a GIF, which is not resized.
  if (!srcSet) return "";
  const width = Math.min(local.width, LARGEST);
  const widest = parseSrcset(srcSet).at(-1);
  return (widest?.width ?? 0) >= width * NEARLY ? widest?.url : host.publishLarge(local.file, width);
}

/** Marks a picture that may be larger than it is shown. The browser decides, as only it knows the screen. */
export async function markZoom(
  found: FoundImage,
  local: LocalPicture | undefined,
  context: RenderContext,
): Promise<void> {
  const { image, hasOwnSources } = found;
  const { properties } = image;
  const isOptedOut = properties.dataZoom === "false";
  delete properties.dataZoom;
  if (!context.settings.images.zoom || isOptedOut || properties.useMap || properties.role || isInert(found)) return;
  if (!local) {
    if (/^(https?:)?\/\/|^\//.test(attribute(image, "src") ?? "")) properties.dataZoom = "";
  } else if (local.width > Math.min(Number(properties.width), PHONE_WIDTH)) {
    properties.dataZoom = hasOwnSources ? attribute(image, "src") : await fullSizeUrl(image, local, context);
    properties.dataZoomWidth = local.width;
  }
}

/** Gives the first such picture what the script needs to know. */
export const addZoomSettings: HtmlStep = (tree, { settings, strings }) => {
  const [first] = findElements(
    tree,
    ({ tagName, properties }) => tagName === "img" && properties.dataZoom !== undefined,
  );
  if (!first) return;
  first.element.properties.dataZoomSettings = JSON.stringify({
    script: settings.pathPrefix + ZOOM_SCRIPT,
    enlarge: strings.enlargePicture,
    previous: strings.previousPicture,
    next: strings.nextPicture,
    close: strings.close,
  });
};
