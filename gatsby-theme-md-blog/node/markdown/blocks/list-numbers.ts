import { addStyle, attribute, findElements, isElement } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";

/** Tells the styles of a list whose numbers are too long for the usual indent. */
export const makeRoomForNumbers: HtmlStep = (tree) => {
  for (const { element: list } of findElements(tree, ({ tagName }) => tagName === "ol")) {
    const items = list.children.filter((child) => isElement(child, "li")).length;
    const last = Number(attribute(list, "start") ?? 1) + (list.properties.reversed ? 0 : items - 1);
    if (last >= 100) addStyle(list, `--digits:${String(last).length}`);
  }
};
