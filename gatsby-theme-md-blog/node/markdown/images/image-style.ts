import { joinStyles } from "../attributes/merge.js";
import type { ImageRequest } from "./image-request.js";
import { inPixels, toCss } from "./length.js";
import { fitOf, type ShownSize } from "./shown-size.js";

/** Properties that place a box among others, and so belong on the outermost element. */
const PLACING =
  /^(position|top|right|bottom|left|inset.*|float|clear|margin.*|z-index|display|vertical-align|(min|max)-width|shape-.*)$/;

/** The inline styles of an image and of its wrapper, if it has one. */
export function imageStyles(
  request: ImageRequest,
  size: ShownSize | undefined,
  hasWrapper: boolean,
): { wrapper?: string; image?: string } {
  const wrapper: string[] = [];
  const image: string[] = [];
  if (size?.width) wrapper.push(`width:${toCss(size.width)}`);
  if (size?.cap) wrapper.push(`max-width:min(${size.cap}px,100%)`);
  const [width, height] = [inPixels(size?.width), inPixels(size?.height)];
  // A ratio, where a height would leave a gap when a phone narrows the image.
  if (size?.hasOwnRatio && width && height) image.push(`aspect-ratio:${width}/${height}`);
  else if (size?.height && !(width && height)) image.push(`height:${toCss(size.height)}`);
  // Else the `width` attribute would hold while the height changes.
  const setsHeightAlone = !size?.width && Boolean(size?.height ?? request.style.has("height"));
  if (setsHeightAlone) image.push("width:auto");
  const mayChangeRatio = size?.hasOwnRatio || setsHeightAlone || request.style.has("max-height");
  if (mayChangeRatio && !request.style.has("object-fit")) image.push(`object-fit:${fitOf(request)}`);
  for (const [property, value] of request.style) {
    (hasWrapper && PLACING.test(property) ? wrapper : image).push(`${property}:${value}`);
  }
  return { wrapper: joinStyles(...wrapper), image: joinStyles(...image) };
}
