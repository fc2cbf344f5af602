import type { Element } from "hast";
import { decodePath } from "../../urls/paths.js";
import { attribute, eachElement, namesOf } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";
import { eachHeading } from "./headings.js";

export const lettersOf = (id: string): string => id.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]/gu, "");

/** Other generators make ids with other case and hyphens. A dead `#link` that can mean only one heading goes to it. */
export const mendOldAnchors: HtmlStep = (tree) => {
  const links: Element[] = [];
  const names = new Set(["top"]);
  eachElement(tree, (element) => {
    for (const name of namesOf(element)) names.add(name);
    if (element.tagName === "a" && attribute(element, "href")?.startsWith("#")) links.push(element);
  });
  if (!links.length) return;
  const headingIds = new Map<string, string[]>();
  eachHeading(tree, (heading) => {
    const id = attribute(heading, "id") ?? "";
    const alike = headingIds.get(lettersOf(id));
    if (alike) alike.push(id);
    else headingIds.set(lettersOf(id), [id]);
  });
  for (const link of links) {
    const written = String(link.properties.href).slice(1);
    const name = decodePath(written);
    if (!lettersOf(name) || names.has(written) || names.has(name)) continue;
    const [id, another] = headingIds.get(lettersOf(name)) ?? [];
    if (id && !another) link.properties.href = `#${id}`;
  }
};
