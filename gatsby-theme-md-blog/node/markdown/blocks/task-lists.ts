import { findElements } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";

/** Names the checkbox of each task, which a screen reader would otherwise announce with no label. */
export const labelTasks: HtmlStep = (tree, { strings }) => {
  const boxes = findElements(tree, ({ tagName, properties }) => tagName === "input" && properties.type === "checkbox");
  for (const { element, parent, index } of boxes) {
    const opensItem = index === 0 && parent.type === "element" && ["li", "p"].includes(parent.tagName);
    if (!opensItem || !element.properties.disabled) continue;
    element.properties.ariaLabel ??= element.properties.checked ? strings.taskDone : strings.taskOpen;
  }
};
