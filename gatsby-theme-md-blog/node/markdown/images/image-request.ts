import type { Element, Properties } from "hast";
import parseStyle from "inline-style-parser";
import cssProperties from "known-css-properties";
import { decodePath } from "../../urls/paths.js";
import { BRACE_TITLE } from "../attributes/braces.js";
import { toProperties } from "../attributes/merge.js";
import { attribute } from "../tree/elements.js";
import { parseLength, type Length } from "./length.js";

const ALIGNMENTS = ["left", "right", "center", "block", "avatar", "wide", "full"] as const;
const CSS_PROPERTIES = new Set(cssProperties.all);

/** The keys that mean the same in a query, a title and braces. */
export const IMAGE_KEYS = ["align", "width", "height", "caption"];

export type Alignment = (typeof ALIGNMENTS)[number];

/** What an author asked of an image, in any of the four spellings. */
export interface ImageRequest {
  align?: Alignment;
  width?: Length;
  height?: Length;
  caption?: string;
  /** From `title=`. */
  tooltip?: string;
  /** A title that holds no attributes: the caption of an image that stands alone, else a tooltip. */
  ordinaryTitle?: string;
  /** CSS, but for the size. */
  style: Map<string, string>;
  /** The unknown keys of a `'#key=value'` title, as `data-*`. Absent if the image has no such title. */
  titleData?: Properties;
}

function parseAlignment(text: string): Alignment | undefined {
  const word = text.trim().toLowerCase().replace("centre", "center");
  return ALIGNMENTS.find((alignment) => alignment === word);
}

/** Says whether the value was understood. One that was not leaves what an earlier spelling asked. */
function ask(request: ImageRequest, key: string, value: string): boolean {
  const understood =
    (key === "align" && parseAlignment(value)) ||
    ((key === "width" || key === "height") && parseLength(value)) ||
    (key === "caption" && value.trim());
  if (understood) Object.assign(request, { [key]: understood });
  return Boolean(understood);
}

function askForStyle(request: ImageRequest, property: string, value: string): void {
  const isSize = property === "width" || property === "height";
  if (!isSize || !ask(request, property, value)) request.style.set(property, value);
}

function readUrl(request: ImageRequest, url: string): void {
  if (url.startsWith("data:")) url = url.replace(/^[^#]*/, "");
  // The hash belongs after the query, but people write them in either order.
  const hashes = url.split("#").slice(1);
  for (const word of hashes.flatMap((hash) => decodePath(hash).split(/[?&,\s]/))) ask(request, "align", word);
  for (const [key, value] of new URLSearchParams(/\?[^#]*/.exec(url)?.[0])) ask(request, key, value);
}

function readTitle(request: ImageRequest, title: string): void {
  if (!/^#\s*[\w-]+\s*=/.test(title)) {
    request.ordinaryTitle = title.trim() || undefined;
    return;
  }
  request.titleData = {};
  // A semicolon that no `key=` follows is part of a value.
  for (const pair of title
    .slice(1)
    .replace(/;\s*$/, "")
    .split(/;(?=\s*[\w-]+\s*=)/)) {
    const equals = pair.indexOf("=");
    const key = pair.slice(0, equals).trim().toLowerCase();
    const value = pair.slice(equals + 1).trim();
    if (key === "title") request.tooltip = value;
    else if (CSS_PROPERTIES.has(key) || key.startsWith("--")) askForStyle(request, key, value);
    else if (IMAGE_KEYS.includes(key)) ask(request, key, value);
    else Object.assign(request.titleData, toProperties({ [key.replace(/^(data-)?/, "data-")]: value }));
  }
}

/** Says whether it could: a style that is not valid CSS stays on the image as it is. */
function readStyle(request: ImageRequest, style: string): boolean {
  try {
    for (const part of parseStyle(style)) {
      if (part.type === "declaration")
        askForStyle(
          request,
          part.property.replace(/^\w.*/, (name) => name.toLowerCase()),
          part.value,
        );
    }
    return true;
  } catch {
    return false;
  }
}

/** Reads the hash, the query, the title and then the attributes, from braces or raw HTML, and takes off those it used. */
export function takeImageRequest(image: Element, url: string): ImageRequest {
  const request: ImageRequest = { style: new Map() };
  const take = (property: string, read: (value: string) => unknown): void => {
    const value = attribute(image, property);
    if (value !== undefined && read(value) !== false) image.properties[property] = undefined;
  };
  readUrl(request, url);
  take("title", (title) => readTitle(request, title));
  take(BRACE_TITLE, (title) => (request.tooltip = title));
  // `align="middle"` is HTML's own, and stays.
  for (const key of IMAGE_KEYS) take(key, (value) => ask(request, key, value) || key !== "align");
  take("style", (style) => readStyle(request, style));
  return request;
}
