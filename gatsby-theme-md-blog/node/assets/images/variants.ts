import type { Settings } from "../../options/settings.js";
import type { ImageFacts, Size } from "./image-facts.js";

/** One format of an image, in rising widths. */
export interface Variant {
  format: string;
  widths: number[];
}

/** One file of a `srcset`. */
export interface Candidate {
  /** Encoded, from the site's root, with no prefix. */
  url: string;
  width: number;
}

export interface Job extends Variant {
  source: string;
  /** The name of the files, without its extension. */
  name: string;
  /** Names the folder that they go to. */
  digest: string;
  quality: number;
}

/** Sees to it that a job's files will be in `public` when the build ends, and names them. */
export type MakeVariant = (job: Job) => Promise<Candidate[]>;

const NARROWEST_HALF = 240;
const WIDEST_DOUBLE = 2560;
/** WebP and AVIF end at 16383 pixels, which a screenshot of a whole page can pass. sharp would end the build. */
const TALLEST_MODERN = 16_000;
/** A width this close to the next saves too few bytes to be worth making. */
const NEARLY = 0.85;

/** The size, scaled down to `widest` if it is wider. */
export function scaled({ width, height }: Size, widest: number): Size {
  const shown = Math.max(1, Math.min(width, Math.round(widest)));
  return { width: shown, height: Math.max(1, Math.round((height * shown) / width)) };
}

/** Half, once and twice the width shown, and never more than the file has. */
function widthsFor(shown: number, fileWidth: number): number[] {
  const widest = Math.min(fileWidth, Math.max(shown, Math.min(shown * 2, WIDEST_DOUBLE)));
  const half = Math.round(shown / 2);
  const narrower = [...(half >= NARROWEST_HALF ? [half] : []), shown].filter((width) => width < widest * NEARLY);
  return [...narrower, widest];
}

/** The format that every reader can show. */
export function plainFormat({ format, transparent }: ImageFacts): string {
  return format === "png" || transparent ? "png" : "jpg";
}

/** What to make of an image: the best format first, and last the one for `<img>`. */
export function variantsFor(facts: ImageFacts, shown: number, { formats }: Settings["images"]): Variant[] {
  const modernLimit = Math.min(facts.width, Math.floor((TALLEST_MODERN * facts.width) / facts.height));
  const modern = (["avif", "webp"] as const).filter((format) => formats.includes(format) && modernLimit >= shown);
  const widths = widthsFor(shown, modern.length ? modernLimit : facts.width);
  const variants = modern.map((format) => ({ format, widths }));
  if (modern.length && !formats.includes("auto")) return variants;
  // Every current browser takes WebP, so beside it the fallback serves only feed readers and the like.
  return [...variants, { format: plainFormat(facts), widths: modern.includes("webp") ? [shown] : widths }];
}
