import type { Element, Root, RootContent } from "hast";
import { fold } from "../../references/spellings.js";
import { dropComments } from "../comments.js";
import { listHeadings } from "../links/headings.js";
import { lettersOf } from "../links/old-anchors.js";
import { attribute, createElement, findElements, isElement } from "../tree/elements.js";
import type { Rendered } from "../types.js";

type Headings = Rendered["headings"];

const isNotes = (node: RootContent): node is Element => node.type === "element" && "dataFootnotes" in node.properties;

const depthOf = (node: RootContent): number =>
  node.type === "element" && /^h[1-6]$/.test(node.tagName) ? Number(node.tagName[1]) : Infinity;

/** The heading that a wikilink names. Editors leave punctuation out of the name, and `A#B` is the B that follows A. */
export function findHeading(headings: Headings, name: string): Headings[number] | undefined {
  const letters = lettersOf(name);
  const found =
    headings.find(({ text }) => fold(text) === fold(name)) ??
    headings.find(({ id }) => id === name) ??
    headings.find(({ text }) => letters && lettersOf(text) === letters);
  const [outerName = "", ...inner] = name.split("#");
  if (found || !inner.length) return found;
  const outer = findHeading(headings, outerName);
  return outer && findHeading(headings.slice(headings.indexOf(outer) + 1), inner.join("#"));
}

function blocksNamed(tree: Root, part: string): RootContent[] | undefined {
  const id = part.startsWith("^") ? part.toLowerCase() : findHeading(listHeadings(tree), part)?.id;
  const [found] = id ? findElements(tree, ({ properties }) => properties.id === id) : [];
  if (!found) return undefined;
  const { element, parent, index } = found;
  const following = parent.children.slice(index + 1);
  if (depthOf(element) < Infinity) {
    const end = following.findIndex((node) => depthOf(node) <= depthOf(element) || isNotes(node));
    return [element, ...following.slice(0, end < 0 ? undefined : end)];
  }
  if (element.tagName === "li") return [createElement("ul", {}, [element])];
  if (element.tagName !== "span") return [element];
  // The anchor in a heading, or before a block of HTML.
  return parent.type === "element" && depthOf(parent) < Infinity ? [parent] : following.slice(0, 1);
}

/** Leaves of a post's footnotes those that `section` calls, with no link back to text that is not there. */
function keepCalledNotes(section: Root, notes: Element): void {
  const [list] = findElements(notes, ({ tagName }) => tagName === "ol");
  const items = list?.element.children.filter((node) => isElement(node, "li")) ?? [];
  const byHref = new Map(items.map((item) => [`#${attribute(item, "id")}`, item]));
  const called = new Set<Root | Element>([section]);
  const calls = new Set<unknown>();
  for (const text of called) {
    for (const { element } of findElements(text, ({ properties }) => "dataFootnoteRef" in properties)) {
      calls.add(`#${attribute(element, "id")}`);
      called.add(byHref.get(attribute(element, "href") ?? "") ?? section);
    }
  }
  if (!list || called.size === 1) return;
  list.element.children = items.filter((item) => called.has(item));
  const isStray = ({ properties }: Element): boolean =>
    "dataFootnoteBackref" in properties && !calls.has(properties.href);
  for (const { parent, index } of findElements(notes, isStray)) parent.children[index] = { type: "text", value: "" };
  section.children.push(notes);
}

function copyOf(tree: Root, part: string): Root | undefined {
  if (!part) return structuredClone(tree);
  const children = blocksNamed(tree, part);
  if (!children) return undefined;
  const section = structuredClone({ ...tree, children });
  const notes = tree.children.findLast(isNotes);
  if (notes) keepCalledNotes(section, structuredClone(notes));
  return section;
}

/** A copy of a heading's section or of a block, with its footnotes and no comments. It has the ids and numbers of the whole post. */
export function sectionOf(tree: Root, part: string): Root | undefined {
  const section = copyOf(tree, part);
  if (section) dropComments(section);
  return section;
}
