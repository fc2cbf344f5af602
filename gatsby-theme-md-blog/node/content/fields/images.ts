import { withoutSiteAddress } from "../../dialects/conventions.js";
import { isImageFile } from "../../fs/file-kinds.js";
import type { Json } from "../../schema/results.js";
import { withoutControls } from "../decode.js";
import type { ImageField } from "../entry.js";
import { firstText, itemsOf, pick, plainText, type Lookup } from "./lookup.js";

const COVER_KEYS = [
  "cover",
  "teaserImage",
  "featuredImage",
  "hero_image",
  "banner_image",
  "excerpt_image",
  "image",
  "img",
  "coverImage",
];
const LESSER_COVER_KEYS = ["banner", "thumbnail"];
/** Those of Ghost and of other generators' themes, which also take a colour, a gradient or a switch. */
const GUESSED_COVER_KEYS = ["feature_image", "feature-img", "top_img"];
const REFERENCE_KEYS = ["src", "path", "url", "image", "img", "file", "filename", "feature", "teaser", "thumbnail"];

function referenceIn(value: Json | undefined): string | undefined {
  const [first = null] = itemsOf(value ?? null);
  if (typeof first === "string") return withoutSiteAddress(withoutControls(first)).trim() || undefined;
  const inner = pick(first, REFERENCE_KEYS);
  return inner === undefined ? undefined : referenceIn(inner);
}

/** Services such as Unsplash give a picture no extension. */
function looksLikePicture(reference: string): boolean {
  const path = reference.replace(/[?#].*/s, "");
  return isImageFile(path) || (/^(https?:)?\/\/[^/]+\/./i.test(path) && !/\.[a-z][a-z\d]{1,4}$/i.test(path));
}

function readImage(lookup: Lookup, keys: string[], isGuess?: true): ImageField | undefined {
  for (const { key, value, line } of lookup(...keys, ...keys.flatMap((key) => [`extra.${key}`, `params.${key}`]))) {
    const reference = referenceIn(value);
    if (!reference || (isGuess && !looksLikePicture(reference))) continue;
    const ownAlt = plainText(pick(itemsOf(value)[0] ?? null, ["alt", "altText"]));
    const caption = plainText(pick(itemsOf(value)[0] ?? null, ["caption"]));
    return { reference, line, alt: ownAlt ?? firstText(lookup(`${key}Alt`, `${key}AltText`))?.text, caption, isGuess };
  }
  return undefined;
}

export function readImages(lookup: Lookup): { cover?: ImageField; socialImage?: ImageField } {
  return {
    cover:
      readImage(lookup, COVER_KEYS) ??
      readImage(lookup, LESSER_COVER_KEYS) ??
      readImage(lookup, GUESSED_COVER_KEYS, true),
    socialImage: readImage(lookup, ["socialImage", "ogImage"]),
  };
}
