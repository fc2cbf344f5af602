import { attribute, findElements } from "../tree/elements.js";
import type { FoundImage } from "./find-images.js";

/** GitHub's spelling, and that of Material for MkDocs. */
const ONE_SCHEME = /#(?:gh-(light|dark)-mode-only|only-(light|dark))\b/;

/** Marks a picture that is for one scheme only, or else one that needs a light ground in the dark. */
export function markColorScheme({ unit }: FoundImage, url: string, hasDarkInk = false): void {
  const parts = [unit, ...findElements(unit, () => true).map(({ element }) => element)];
  // GitHub also reads the hash of the link around a picture.
  const [, github, mkdocs] = ONE_SCHEME.exec([url, ...parts.map((part) => attribute(part, "href"))].join(" ")) ?? [];
  const scheme = github ?? mkdocs;
  const hasDarkSource = parts.some((part) => attribute(part, "media")?.includes("prefers-color-scheme"));
  const image = parts.find(({ tagName }) => tagName === "img");
  if (scheme) unit.properties.dataOnlyScheme = scheme;
  else if (image && hasDarkInk && !hasDarkSource) image.properties.dataDarkInk = "";
}
