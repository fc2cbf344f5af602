import type { Element, Parents, Root } from "hast";
import { attribute, findElements, isElement } from "../tree/elements.js";

const listOf = (section: Element): Element | undefined => section.children.find((node) => isElement(node, "ol"));

/** Puts the footnotes of a post and of the text that it embeds in one list, numbered in the order of reading. */
export function mergeFootnotes(tree: Root): void {
  const sections = findElements(tree, (element) => "dataFootnotes" in element.properties && !!listOf(element));
  const kept = sections.at(-1);
  const list = kept && listOf(kept.element);
  if (!list || (sections.length === 1 && kept.parent === tree)) return;

  const notes = new Map<string, Element>();
  for (const { element, parent } of sections) {
    parent.children = parent.children.filter((node) => node !== element);
    for (const note of listOf(element)?.children ?? []) {
      if (isElement(note, "li")) notes.set(`#${attribute(note, "id")}`, note);
    }
  }
  const numbers = new Map<Element, number>();
  const numberCallsIn = (parent: Parents): void => {
    for (const { element: call } of findElements(parent, ({ properties }) => "dataFootnoteRef" in properties)) {
      const note = notes.get(attribute(call, "href") ?? "");
      if (!note) continue;
      if (!numbers.has(note)) numbers.set(note, numbers.size + 1);
      call.children = [{ type: "text", value: String(numbers.get(note)) }];
    }
  };
  numberCallsIn(tree);
  // A note may call another, which this loop then reaches too.
  for (const note of numbers.keys()) numberCallsIn(note);
  list.children = [...new Set([...numbers.keys(), ...notes.values()])];
  tree.children.push(kept.element);
}
