import type { Element } from "hast";
import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import { fileLine } from "../../content/entry.js";
import { digest } from "../../fs/digest.js";
import type { Strings } from "../../locales/strings.js";
import { describeError, type Problem } from "../../problems/problem.js";
import { shorten } from "../../content/shorten.js";
import { addClass, findElements, hasClass, onlyChild } from "../tree/elements.js";
import type { AsyncStep, RenderContext } from "../types.js";
import { hasPlugin } from "../user-plugins/has-plugin.js";
import { FENCE_INFO, type FenceInfo } from "./code/fence-info.js";
import { drawMermaid, type Drawing } from "./mermaid.js";

/** A wide diagram shrinks to this share of its size, and then scrolls. */
const SMALLEST_SCALE = 0.75;
/** A pie has large text, and is of no use in part. */
const SMALLEST_PIE_SCALE = 0.4;
/** About the width of the text. A wider diagram is shown smaller than it was drawn, on any screen. */
const COLUMN_WIDTH = 720;
const LONGEST_NAME = 300;

function isDiagram(pre: Element): boolean {
  const code = pre.tagName === "pre" ? onlyChild(pre, "code") : undefined;
  // One that holds elements was highlighted by a plugin of the user's.
  return Boolean(code && hasClass(code, "language-mermaid") && code.children.every(({ type }) => type === "text"));
}

/** The words of a drawn diagram, a label at a time. */
export function labelsOf(svg: Element): string[] {
  return findElements(svg, ({ tagName }) => tagName === "text").map(({ element }) =>
    element.children.map(toString).join(" ").replace(/\s+/g, " ").trim(),
  );
}

/** Comments are not for readers. After other text, `%%` starts one unless Mermaid drew it in a label. */
function withoutComments(source: string, labels: string[] = []): string {
  const drawn = labels.join(" ");
  return source
    .replace(/^---\n[^]*?\n---/, (settings) => settings.replace(/^[ \t]*#.*\n/gm, ""))
    .replace(/^[ \t]*%%(?!\{).*\n?/gm, "")
    .replace(/%%\{[^]*?\}%%|"[^"\n]*"|%%( *[\p{L}\p{N}]*).*/gu, (found, firstWord?: string) =>
      firstWord === undefined || drawn.includes(`%%${firstWord}`) ? found : "",
    );
}

function figureOf(pre: Element, { svg, width, scheme }: Drawing, strings: Strings): Element {
  const info = onlyChild(pre, "code")?.properties[FENCE_INFO];
  const { title } = (typeof info === "string" ? JSON.parse(info) : {}) as FenceInfo;
  const { properties } = svg;
  // With no `accTitle`, its labels are the most that a screen reader can be told.
  const labels = shorten([...new Set(labelsOf(svg))].filter(Boolean).join(", "), LONGEST_NAME);
  if (!properties.ariaLabelledBy) properties.ariaLabel = title ?? [strings.diagram, labels].filter(Boolean).join(": ");
  // Mermaid's is an English identifier, such as `stateDiagram`.
  delete properties.ariaRoleDescription;
  if (findElements(svg, ({ tagName }) => tagName === "a").length > 0) properties.role = "group";
  const scale = hasClass(svg, "mermaid-pie") ? SMALLEST_PIE_SCALE : SMALLEST_SCALE;
  properties.style = `min-width:calc(${Math.floor(width)}px*var(--diagram-scale,${scale}));${String(properties.style)}`;

  // For feeds, whose readers drop inline SVG.
  const dataSource = withoutComments(toString(pre), labelsOf(svg)).trimEnd();
  const figure = h("figure", { tabIndex: 0, ...pre.properties, dataScheme: scheme, dataSource }, svg);
  if (width > COLUMN_WIDTH) figure.properties.dataWide = "";
  if (title) figure.children.push(h("figcaption", title));
  addClass(figure, "md-blog-diagram");
  return figure;
}

function report(pre: Element, line: number, problem: Problem, { entry, host }: RenderContext): void {
  host.report({ ...problem, file: entry.file, line: pre.position && fileLine(entry, pre.position.start.line + line) });
}

/** Draws `mermaid` code blocks as inline SVG. One that cannot be drawn stays code. */
export const renderDiagrams: AsyncStep = async (tree, context) => {
  const { entry, settings, strings } = context;
  const blocks = settings.markdown.diagrams ? findElements(tree, isDiagram) : [];
  if (blocks.length === 0 || hasPlugin(settings, /mermaid|prismjs/i)) return;
  // The post's own day, so that a chart is the same in every build.
  const now = entry.date && new Date(entry.date.instant);

  for (const [at, { element: pre, parent, index }] of blocks.entries()) {
    try {
      // A page may show several bodies.
      const drawing = await drawMermaid(toString(pre), `diagram-${digest(entry.path).slice(0, 6)}-${at + 1}`, now);
      parent.children[index] = figureOf(pre, drawing, strings);
      for (const { message, line } of drawing.remarks) {
        const hint = { kind: "diagram-differs", message: "part of a diagram is not drawn as written", fix: message };
        report(pre, line, { severity: "hint", ...hint }, context);
      }
    } catch (error) {
      const { line = 0, shortMessage = describeError(error) } = error as { line?: number; shortMessage?: string };
      // Mermaid's advice on its limits is for those who call the library.
      const cause = shortMessage.replace(/ The limit is set by .*/s, "");
      const message = `diagram not understood: ${cause.replace(/\.?(\n.*)?$/s, "")}`;
      report(pre, line, { severity: "warning", kind: "bad-diagram", message, fix: "It is shown as code." }, context);
      const code = onlyChild(pre, "code");
      if (code) code.children = [{ type: "text", value: withoutComments(toString(code)) }];
    }
  }
};
