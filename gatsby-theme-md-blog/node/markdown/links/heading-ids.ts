import Slugger, { slug } from "github-slugger";
import type { Element } from "hast";
import { dialectOf } from "../../dialects/index.js";
import { attribute, eachElement } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";
import { eachHeading, headingText } from "./headings.js";

/** The property in which a heading keeps its text from before emoji and smart punctuation, until it has its id. */
export const TYPED_TEXT = "dataMdBlogTyped";

/** Gives each heading the id that GitHub or the old generator would, unless its author gave one. No two are the same. */
export const addHeadingIds: HtmlStep = (tree, { settings }) => {
  const { headingId, repeatedId } = dialectOf(settings);
  const owners = new Map<string, Element>();
  eachElement(tree, (element) => {
    const id = attribute(element, "id");
    if (id && !owners.has(id)) owners.set(id, element);
  });
  const slugger = new Slugger();
  const counts = new Map<string, number>();
  const numbered = (id: string): string => {
    const count = counts.get(id) ?? 0;
    counts.set(id, count + 1);
    return count ? (repeatedId?.(id, count) ?? `${id}-${count}`) : id;
  };
  eachHeading(tree, (heading) => {
    const typed = attribute(heading, TYPED_TEXT)?.trim();
    Reflect.deleteProperty(heading.properties, TYPED_TEXT);
    let id = attribute(heading, "id");
    if (id && owners.get(id) === heading) return;
    const text = headingText(heading);
    const wanted = id || headingId?.(text, heading, typed ?? text) || slug(typed ?? text) || "section";
    // The slugger would take out signs that the old generator kept.
    const next = (): string => (headingId ? numbered(wanted) : slugger.slug(wanted, true));
    do id = next();
    while (owners.has(id));
    heading.properties.id = id;
    if (headingId) owners.set(id, heading);
  });
};
