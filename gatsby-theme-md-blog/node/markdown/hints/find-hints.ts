import type { Root as HtmlTree } from "hast";
import type { Html, Nodes, Root as MarkdownTree, Table } from "mdast";
import { lineFinder } from "../../scanning/body.js";
import { isMdxFile } from "../../fs/file-kinds.js";
import { eachElement } from "../tree/elements.js";
import { walk } from "../tree/walk.js";
import type { MarkupHint, RenderContext } from "../types.js";
import { JSX_FIX, MARKDOWN_IN_HTML, PATTERNS } from "./patterns.js";
import { HIDDEN, isLiteral, shownInHtml, shownTexts, type ShownText } from "./shown-text.js";

type Found = Omit<MarkupHint, "line"> & { offset: number };
type Range = [start: number, end: number];

const MISPLACED_CODE =
  "Start an import or export at the margin, after a blank line. To show code, put it in backticks.";
const MOST_IN_A_BLOCK = 200;

const HTML_ELEMENTS = new Set(
  `a abbr acronym address applet area article aside audio b base bdi bdo big blink blockquote body br button canvas
  caption center cite col colgroup data datalist dd del details dfn dialog dir div dl dt em embed fieldset figcaption
  figure font footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html i img input ins label legend li
  link main map mark marquee menu meta meter nav nobr noembed object ol optgroup option output p param picture progress
  q rb rp rt rtc ruby s search section select slot small source span strike strong sub summary sup table tbody td tfoot
  th thead time title tr track u ul video wbr`.split(/\s+/),
);

function quote(written: string): string {
  const signs = [...written.replace(/\s+/g, " ").trim()];
  return signs.length > 70 ? `${signs.slice(0, 69).join("")}…` : signs.join("");
}

function inText({ offset, text, isHtml }: ShownText, { entry, settings }: RenderContext): Found[] {
  const found: Found[] = [];
  const describe = ({ 0: match, index }: RegExpExecArray): { offset: number; written: string; shown: string } => ({
    offset: offset + index,
    written: entry.body.slice(offset + index, offset + index + match.length),
    shown: match.split(HIDDEN)[0] ?? "",
  });

  const markdown = isHtml && MARKDOWN_IN_HTML.exec(text);
  if (markdown) {
    const { written, ...place } = describe(markdown);
    const message = `Markdown in a block of HTML is shown as typed: ${quote(written)}`;
    const fix = "Leave a blank line between the HTML and the Markdown.";
    found.push({ ...place, kind: "markdown-in-html", message, fix });
  }

  const taken: [kind: string, ...Range][] = [];
  for (const { kind, pattern, meant, fix: fixFor, isOn } of PATTERNS) {
    for (const match of isOn?.(settings) === false ? [] : text.matchAll(pattern)) {
      if (taken.length >= MOST_IN_A_BLOCK) break;
      const { written, ...place } = describe(match);
      const isMisplaced = kind === "jsx-in-markdown" && isMdxFile(entry.file);
      const fix = isMisplaced
        ? MISPLACED_CODE
        : fixFor(
            written,
            match.slice(1).map((group) => group ?? ""),
          );
      const [from, to] = [match.index, match.index + written.length];
      // The looser patterns come later, and leave alone what an exact one has judged.
      if (taken.some(([other, start, end]) => other === kind && start < to && from < end)) continue;
      taken.push([kind, from, to]);
      if (!fix || (isHtml && kind.startsWith("un"))) continue;
      const path = kind === "unread-link" ? /\]\(([^"\n]+?)\s*(?:"[^"]*")?\)$/.exec(written)?.[1] : undefined;
      found.push({ ...place, kind, message: `shown as typed, not read as ${meant}: ${quote(written)}`, fix, path });
    }
  }
  return found;
}

/** The parser keeps a row's extra cells, and the page leaves them out. */
function lostCells({ children: [head, ...rows] }: Table, body: string): Found[] {
  const width = head?.children.length ?? 0;
  return rows.flatMap(({ children, position }) => {
    const offset = children.slice(width).find((cell) => cell.children.length)?.position?.start?.offset;
    if (offset === undefined) return [];
    const lost = quote(body.slice(offset, position?.end?.offset));
    const message = `this row has ${children.length} cells and the head has ${width}, so its end is not shown: ${lost}`;
    return {
      kind: "lost-table-cell",
      offset,
      message,
      fix: "Write \\| for a bar within a cell, in code too, or add a column to the head.",
    };
  });
}

/** Text that a browser takes for a tag, such as `List<String>`, and JSX that it takes for attributes. */
function inTags(tree: HtmlTree, body: string): Found[] {
  const found: Found[] = [];
  const closed = new Set(body.match(/(?<=<\/)[\w.]+/g)?.map((name) => name.toLowerCase()));
  eachElement(tree, (element) => {
    const { tagName, position } = element;
    const offset = position?.start?.offset;
    const [tag, name] =
      (offset !== undefined && body[offset] === "<" && /^<([\w.:-]+)[^>]*>?/.exec(body.slice(offset, offset + 300))) ||
      [];
    if (isLiteral(element)) return false;
    if (offset === undefined || !tag || name?.toLowerCase() !== tagName) return true;
    const [jsx] = /\s[a-zA-Z]+=(\{\{\s*["'\w-]+:|\{(?![{%]))/.exec(tag.replace(/="[^"]*"|='[^']*'/g, "")) ?? [];
    if (jsx) {
      found.push({
        kind: "jsx-in-markdown",
        offset,
        message: `JSX has no effect in Markdown: ${quote(tag)}`,
        fix: JSX_FIX,
        shown: `<${tagName}`,
      });
    } else if (!HTML_ELEMENTS.has(tagName) && !/[-:]/.test(tagName) && !closed.has(tagName)) {
      const isComponent = /^<[A-Z].*\/>$/s.test(tag);
      const fix = isComponent ? JSX_FIX : `To show it, write \`${quote(tag)}\` or &lt;${quote(tag).slice(1)}.`;
      const message = `not shown, as it is taken for an HTML tag: ${quote(tag)}`;
      found.push({
        kind: isComponent ? "jsx-in-markdown" : "unknown-html-tag",
        offset,
        message,
        fix,
        shown: `<${tagName}`,
      });
    }
    return true;
  });
  return found;
}

/** Finds markup that reaches the reader as text, and text that does not reach them at all. */
export function findHints(markdown: MarkdownTree, tree: HtmlTree, context: RenderContext): MarkupHint[] {
  const { body, bodyLines } = context.entry;
  const found: Found[] = [];
  const htmlBlocks: Html[] = [];
  walk<Nodes>(markdown, (node) => {
    if (node.type === "table") found.push(...lostCells(node, body));
    if (node.type === "html") htmlBlocks.push(node);
    return !["paragraph", "heading", "table"].includes(node.type);
  });
  // In MDX the parser has judged each tag.
  if (body.includes("<") && !isMdxFile(context.entry.file)) found.push(...inTags(tree, body));
  const texts = [...shownTexts(tree, body, htmlBlocks), ...htmlBlocks.flatMap((node) => shownInHtml(node, body))];
  found.push(...texts.flatMap((text) => inText(text, context)));
  if (!found.length) return [];

  const lineAt = lineFinder({ text: body, lines: bodyLines });
  const hints = found
    .sort((a, b) => a.offset - b.offset)
    .map(({ offset, ...hint }) => ({ ...hint, line: lineAt(offset) }));
  // A line gets only its first hint of each kind.
  return [
    ...new Map(hints.reverse().map((hint) => [`${hint.kind} ${hint.line} ${hint.path}`, hint])).values(),
  ].reverse();
}
