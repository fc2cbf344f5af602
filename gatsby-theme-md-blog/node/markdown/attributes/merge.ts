import type { Properties } from "hast";
import { h } from "hastscript";
import type { Nodes } from "mdast";

declare module "mdast" {
  interface Data {
    /** For the `<pre>` of a code block, since `hProperties` go to its `<code>`. */
    preProperties?: Properties;
  }
}

/** The properties of an element that the theme chose, and that `markdown.attributes` may replace. */
const themeChoices = new WeakMap<Properties, Set<string>>();

/** hast's properties for attributes in either spelling: `data-x` or `dataX`, `class` or `className`. */
export function toProperties(attributes: Record<string, string | number | boolean | string[]>): Properties {
  return h("div", attributes).properties;
}

/** The words of a list such as `class` or `rel`, which plugins write as text or as an array. */
function words(value: Properties[string]): string[] {
  if (typeof value !== "string" && !Array.isArray(value)) return [];
  return [value].flat().flatMap((part) => String(part).split(/\s+/).filter(Boolean));
}

export function addWords(properties: Properties, name: string, added: Properties[string]): void {
  const all = new Set([...words(properties[name]), ...words(added)]);
  if (all.size) properties[name] = [...all];
}

/** In CSS the later declaration wins. */
export function joinStyles(...styles: Properties[string][]): string | undefined {
  const parts = styles.map((style) => (typeof style === "string" ? style.trim().replace(/;$/, "") : ""));
  return parts.filter(Boolean).join(";") || undefined;
}

/** Adds what an author wrote. Classes and styles merge; anything else replaces. */
export function addAttributes(properties: Properties, added: Properties): void {
  for (const [name, value] of Object.entries(added)) {
    if (name === "className") addWords(properties, name, value);
    else properties[name] = name === "style" ? joinStyles(properties.style, value) : value;
  }
}

export function addMarkdownAttributes(node: Nodes, added: Properties): void {
  const data = (node.data ??= {});
  const properties = node.type === "code" ? (data.preProperties ??= {}) : (data.hProperties ??= {});
  // `hProperties` replace the classes that a task list gets by itself.
  const isTask = (item: Nodes): boolean => item.type === "listItem" && typeof item.checked === "boolean";
  if (isTask(node)) addWords(properties, "className", "task-list-item");
  if (node.type === "list" && node.children.some(isTask)) addWords(properties, "className", "contains-task-list");
  addAttributes(properties, added);
}

/** Sets what the author did not. */
export function addThemeDefaults(properties: Properties, defaults: Properties): void {
  const chosen = themeChoices.get(properties) ?? new Set();
  for (const [name, value] of Object.entries(defaults)) {
    if (value === undefined || properties[name] !== undefined) continue;
    properties[name] = value;
    chosen.add(name);
  }
  themeChoices.set(properties, chosen);
}

/** Adds a site's defaults, which beat the theme's and yield to the author's. */
export function addSiteDefaults(properties: Properties, defaults: Properties): void {
  const chosen = themeChoices.get(properties);
  for (const [name, value] of Object.entries(defaults)) {
    if (name === "className" || name === "rel") addWords(properties, name, value);
    else if (name === "style") properties.style = joinStyles(value, properties.style);
    else if (properties[name] === undefined || chosen?.has(name)) addReplaceable(properties, name, value);
  }
}

/** A later rule of the site's replaces an earlier one, as in a style sheet. */
function addReplaceable(properties: Properties, name: string, value: Properties[string]): void {
  properties[name] = undefined;
  addThemeDefaults(properties, { [name]: value });
}
