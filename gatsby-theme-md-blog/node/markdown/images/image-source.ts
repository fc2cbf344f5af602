import type { Element } from "hast";
import type { Resolution } from "../../references/types.js";
import { createElement } from "../tree/elements.js";
import type { RenderHost } from "../types.js";
import { IMAGE_KEYS } from "./image-request.js";

type LocalFile = Extract<Resolution, { type: "file" }>;

/** What follows the path of a local image: the query but for the theme's own keys, then the hash. */
function suffixOf({ query, hash }: LocalFile): string {
  const pairs = query.slice(1).split("&");
  const kept = pairs.filter((pair) => pair && !IMAGE_KEYS.includes(pair.replace(/=.*/s, "")));
  return (kept.length ? `?${kept.join("&")}` : "") + hash;
}

/** Points an image at a copy of its file. */
export async function useCopy(image: Element, target: LocalFile, host: RenderHost): Promise<void> {
  image.properties.src = (await host.publishFile(target.file)) + suffixOf(target);
}

/** Points an image at resized files for a width. Gives their size, and a `<source>` for each other format. */
export async function useResized(
  image: Element,
  target: LocalFile,
  shown: { width: number; stretches: boolean; fillsScreen: boolean; share?: number },
  host: RenderHost,
): Promise<{ width: number | null; height: number | null; sources: Element[] } | undefined> {
  const published = await host.publishImage(target.file, shown.width);
  if (!published) return undefined;
  const { src, srcSet, width, height } = published;
  const widest = shown.stretches || shown.share ? shown.width : (width ?? shown.width);
  const { share = 1 } = shown;
  const inColumn = `(max-width: ${Math.round(widest / share)}px) ${Math.ceil(share * 100)}vw, ${widest}px`;
  const sizes = shown.fillsScreen ? "100vw" : inColumn;
  Object.assign(image.properties, { src: src + suffixOf(target) }, srcSet && { srcSet, sizes });
  const sources = published.sources.map((source) =>
    createElement("source", { type: source.type, srcSet: source.srcSet, sizes }),
  );
  return { width, height, sources };
}
