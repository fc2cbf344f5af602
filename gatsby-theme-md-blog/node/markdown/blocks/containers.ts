import type { Element, ElementContent } from "hast";
import type { Code, Nodes, RootContent } from "mdast";
import { fileLine } from "../../content/entry.js";
import { addWords } from "../attributes/merge.js";
import { DEEPEST, isTabGroup, type Container } from "../parser/nest-containers.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep, RenderContext } from "../types.js";
import { findCalloutKind } from "./callout-kinds.js";
import { parseFenceInfo, withoutTitle } from "./code/fence-info.js";

/** Carries to the HTML tree what a container is: `tabs`, `tab`, `details` or the name of a callout. */
export const CONTAINER = "dataMdBlogContainer";
const HAS_TITLE = "dataMdBlogTitled";

const isTab = (node: RootContent): boolean =>
  node.type === "container" && /^(tab|tab-?item|code-group-item)$/i.test(node.name);

function setTitle(container: Container, value: string): void {
  container.children.unshift({ type: "paragraph", children: [{ type: "text", value }] });
  container.hasTitle = true;
}

/** A code block as a tab, named by its `[label]`, else its title, else its language. */
function codeTab(code: Code): Container {
  const info = [code.lang, code.meta].filter(Boolean).join(" ");
  // A label may hold brackets itself, as `[pages/[id].js]` does.
  const bracketed = /(?<![=,] ?)\[((?:[^[\]]|\[[^[\]]*\])+)\]/.exec(info);
  const { title, language } = parseFenceInfo(info);
  const label = bracketed?.[1] ?? title ?? language;
  // What has become the label is not shown a second time, as the block's title.
  const [lang, ...meta] = (bracketed ? info.replace(bracketed[0], " ") : withoutTitle(info)).trim().split(" ");
  Object.assign(code, { lang: lang || null, meta: meta.join(" ").trim() || null });
  const tab: Container = {
    type: "container",
    name: "tab",
    colons: 0,
    hasTitle: false,
    isClosed: true,
    children: [code],
    data: { hName: "div" },
  };
  if (label) setTitle(tab, label);
  return tab;
}

function gatherTabs(group: Container): void {
  const [title] = group.children;
  const words = group.hasTitle && title?.type === "paragraph" ? title.children : [];
  // `tabs#os` and `tabs key:os` name the group for another generator's script.
  if (words.length === 1 && words[0]?.type === "text" && /^(#|key:)\S+$/.test(words[0].value)) group.children.shift();
  group.hasTitle = false;
  if (group.children.some(isTab)) return;
  group.children = group.children.map((node) => (node.type === "code" ? codeTab(node) : node));
}

/** Nothing for a container that the theme does not know. */
function meaningOf(container: Container, parent: Nodes | undefined): string | undefined {
  if (isTabGroup(container.name)) return container.children.some(isTab) ? "tabs" : undefined;
  if (isTab(container)) return parent?.type === "container" && isTabGroup(parent.name) ? "tab" : undefined;
  // Quarto writes `::: {.callout-tip}` or `::: callout-tip`.
  if (/^callout-/.test(container.name))
    addWords(((container.data ??= {}).hProperties ??= {}), "className", container.name);
  const quarto = /(?:^|,)callout-(\w+)/.exec(String(container.data?.hProperties?.className))?.[1];
  const name = (container.name.replace(/^callout-.*/, "") || quarto)?.toLowerCase() ?? "";
  return name === "details" || findCalloutKind(name) ? name : undefined;
}

function reportUnclosed({ name, colons, position }: Container, { entry, host }: RenderContext): void {
  const fence = ":".repeat(colons);
  host.report({
    severity: "warning",
    kind: "unclosed-container",
    file: entry.file,
    line: position && fileLine(entry, position.start.line),
    message: `container never closed: ${fence}${name}`,
    fix: `It takes in the text that follows. End it with a line of ${fence}.`,
  });
}

function reportTooDeep(bodyLine: number, { entry, host }: RenderContext): void {
  host.report({
    severity: "warning",
    kind: "deep-container",
    file: entry.file,
    line: fileLine(entry, bodyLine),
    message: `containers are nested deeper than the limit of ${DEEPEST} levels`,
    fix: "This line is shown as text.",
  });
}

/** Says what each `:::` container is. Before the user's plugins, as a highlighter would drop a code block's label. */
export const readContainers: MarkdownStep = (tree, context) => {
  walk<Nodes>(tree, (container, ancestors) => {
    if (container.type !== "container") return container.type !== "paragraph";
    if (!container.isClosed) reportUnclosed(container, context);
    if (container.tooDeepAt) reportTooDeep(container.tooDeepAt, context);
    if (isTabGroup(container.name)) gatherTabs(container);
    const properties = ((container.data ??= {}).hProperties ??= {});
    const meaning = meaningOf(container, ancestors.at(-1));
    if (!meaning) return addWords(properties, "className", container.name);

    const named = properties.title ?? properties.label;
    if (named && !container.hasTitle && meaning !== "tabs") {
      setTitle(container, String(named));
      delete properties.title;
      delete properties.label;
    }
    Object.assign(properties, { [CONTAINER]: meaning }, container.hasTitle && { [HAS_TITLE]: "" });
    return true;
  });
};

/** Takes the marks of `readContainers` off an element, and its title out of it. */
export function takeTitle(element: Element): ElementContent[] {
  const title = HAS_TITLE in element.properties ? element.children.shift() : undefined;
  for (const mark of [CONTAINER, HAS_TITLE]) Reflect.deleteProperty(element.properties, mark);
  return title?.type === "element" ? title.children : title ? [title] : [];
}
