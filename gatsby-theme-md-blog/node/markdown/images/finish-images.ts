import type { Element, Root } from "hast";
import { dialectOf } from "../../dialects/index.js";
import type { Resolution } from "../../references/types.js";
import { addThemeDefaults, addWords, joinStyles } from "../attributes/merge.js";
import { typedUrl } from "../links/url-attributes.js";
import { attribute, become, createElement, isElement } from "../tree/elements.js";
import type { AsyncStep, RenderContext, RenderHost } from "../types.js";
import { markColorScheme } from "./color-scheme.js";
import { findImages, type FoundImage } from "./find-images.js";
import { tileShares } from "./galleries.js";
import { splitImageLines } from "./image-lines.js";
import { takeImageRequest, type ImageRequest } from "./image-request.js";
import { useCopy, useResized } from "./image-source.js";
import { imageStyles } from "./image-style.js";
import { inPixels, toAttribute } from "./length.js";
import { leaveParagraph, liftFigures } from "./place-image.js";
import { readZoom, shownSize, widestShown, type ShownSize } from "./shown-size.js";
import { markZoom, type LocalPicture } from "./zoom.js";

/** About the text that fits on a phone's first screen, below the title. */
const CHARACTERS_ABOVE_FOLD = 600;

/** Whether a paragraph with one titled image on each line becomes a figure for each. Only captions call for that. */
const splitsImageLines = ({ settings }: RenderContext): boolean => !dialectOf(settings).titlesAreTooltips;

/** A picture in a `data:` URL is a file like any other, unless it is damaged or a script will swap it for the real one. */
async function locate({ image, hasOwnSources }: FoundImage, url: string, host: RenderHost): Promise<Resolution> {
  if (!/^data:/i.test(url)) return host.resolve(url, "image");
  const file = !hasOwnSources && !image.properties.dataSrc && host.saveDataUrl(url);
  const hash = /#.*/.exec(url)?.[0] ?? "";
  return file && (await host.imageSize(file)) ? { type: "file", file, query: "", hash } : { type: "untouched" };
}

/** Publishes a local image, and writes its `src`, `srcset`, `width` and `height`. */
async function publish(
  found: FoundImage,
  url: string,
  request: ImageRequest,
  { host, settings }: RenderContext,
): Promise<{ size: ShownSize; sources: Element[]; local?: LocalPicture; hasDarkInk?: boolean }> {
  const { image, hasOwnSources } = found;
  const target = await locate(found, url, host);
  const file = target.type === "file" ? await host.imageSize(target.file) : undefined;
  if (file) readZoom(request, file);
  const share = tileShares.get(image);
  // In a gallery, the row gives a picture its place and size.
  if (share) Object.assign(request, { align: undefined, width: undefined, height: undefined });
  const size = shownSize(request, file, settings.images);
  let resized;
  if (target.type === "missing" && /^\/(?!\/)/.test(url))
    image.properties.src = settings.pathPrefix + attribute(image, "src");
  if (target.type === "file" && hasOwnSources) await useCopy(image, target, host);
  else if (target.type === "file") {
    const width = widestShown(request, size, file, settings.images.maxWidth * (share ?? 1));
    const stretches = Boolean(size.width) || request.align === "wide";
    const fillsScreen = request.align === "full" && !size.width;
    resized = await useResized(image, target, { width, stretches, fillsScreen, share }, host);
  }
  const asked = { width: inPixels(size.width), height: inPixels(size.height) };
  const { width, height } = asked.width && asked.height ? asked : (resized ?? file ?? asked);
  Object.assign(image.properties, { width, height });
  const sources = resized?.sources ?? [];
  const local = target.type === "file" && file ? { file: target.file, width: file.width, sources } : undefined;
  return { size, sources, local, hasDarkInk: file?.hasDarkInk };
}

function wrap(unit: Element, request: ImageRequest, size: ShownSize, caption?: string, style?: string): void {
  const properties = {
    className: ["md-blog-image"],
    dataAlign: request.align,
    dataWidth: size.width && toAttribute(size.width),
    dataHeight: size.height && toAttribute(size.height),
    style,
  };
  const wrapper = createElement(caption ? "figure" : "span", properties, [{ ...unit }]);
  if (caption) wrapper.children.push(createElement("figcaption", {}, [{ type: "text", value: caption }]));
  become(unit, wrapper);
}

async function finishImage(found: FoundImage, isEager: boolean, tree: Root, context: RenderContext): Promise<void> {
  const { image, unit, ancestors, standsAlone } = found;
  const { properties } = image;
  const options = context.settings.images;
  const url = typedUrl(attribute(image, "src") ?? "", tree);
  const request = takeImageRequest(image, url);
  const { size, sources, local, hasDarkInk } = await publish(found, url, request, context);
  await markZoom(found, local, context);

  const isInFigure = ancestors.some((node) => isElement(node, "figure"));
  const titleIsCaption =
    standsAlone && !isInFigure && !request.caption && !dialectOf(context.settings).titlesAreTooltips;
  const caption = titleIsCaption ? request.ordinaryTitle : request.caption;
  const hasWrapper = Boolean(caption ?? request.align ?? size.width ?? size.height);
  const styles = imageStyles(request, options.setCssInWrapper ? size : undefined, hasWrapper);
  properties.title = request.tooltip ?? (titleIsCaption ? undefined : request.ordinaryTitle);
  properties.style = joinStyles(styles.image, properties.style);
  addWords(properties, "className", "gatsby-resp-image-image");
  if (standsAlone) addWords(properties, "className", "md-blog-lone-image");
  if (request.titleData) addWords(properties, "className", "gatsby-img-attributes");
  if (options.dataAttributes) Object.assign(properties, { ...request.titleData, ...properties });
  addThemeDefaults(properties, { loading: isEager ? "eager" : "lazy", decoding: "async" });

  if (sources.length) become(image, createElement("picture", {}, [...sources, { ...image }]));
  if (hasWrapper) wrap(unit, request, size, caption, styles.wrapper);
  markColorScheme(found, url, hasDarkInk);
}

/** Publishes every image, and gives it the size, alignment and caption that its author asked for. */
export const finishImages: AsyncStep = async (tree, context) => {
  if (splitsImageLines(context)) splitImageLines(tree);
  const images = findImages(tree).filter(({ image }) => attribute(image, "src"));
  const isAboveFold = ({ textBefore }: FoundImage): boolean =>
    !context.entry.cover && textBefore < CHARACTERS_ABOVE_FOLD;
  await Promise.all(images.map((found, at) => finishImage(found, at === 0 && isAboveFold(found), tree, context)));
  liftFigures(images.filter(({ unit, standsAlone }) => !standsAlone && unit.tagName === "figure"));
  for (const found of images) if (found.standsAlone) leaveParagraph(found);
};
