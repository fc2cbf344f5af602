import type { Element, Root } from "hast";
import { visit } from "unist-util-visit";
import type { MapLink } from "../links.js";

function rewriteImage({ properties }: Element, mapLink: MapLink): void {
  // Lazy loaders keep the real address aside, and the theme makes its own srcset.
  const { url, width, height } = mapLink(String(properties.dataSrc ?? properties.src ?? "").trim());
  Object.assign(properties, { src: url, dataSrc: undefined, srcSet: undefined, sizes: undefined });
  if (!properties.width && (width ?? height)) Object.assign(properties, { width, height });
}

export function rewriteLinks(tree: Root, mapLink: MapLink): void {
  visit(tree, "element", (element) => {
    const { properties, tagName } = element;
    if (tagName === "img") return rewriteImage(element, mapLink);
    for (const name of ["href", "src", "poster", "data", ...(tagName === "param" ? ["value"] : [])]) {
      if (typeof properties[name] === "string") properties[name] = mapLink(properties[name].trim()).url;
    }
    if (properties.srcSet) {
      properties.srcSet = String(properties.srcSet).replace(/(?<=^|,)\s*[^\s,]+/g, (url) => mapLink(url.trim()).url);
    }
  });
}
