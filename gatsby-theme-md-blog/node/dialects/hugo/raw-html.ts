import { remark } from "remark";
import { visit } from "unist-util-visit";
import type { Body } from "../../scanning/body.js";
import type { Rewriting } from "../dialect.js";
import { applyEdits, type Edit } from "../tags/edits.js";

const SHORTCODE =
  /\{\{<\s*([\w./-]+)(?![\w./-])(?:(?!\{\{)[^])*?>\}\}(?:[^]*?\{\{<\s*\/\s*\1\s*>\}\})?|\{\{%[^]*?%\}\}/g;

/** Hugo publishes no raw HTML unless its config says `unsafe`. What a shortcode holds is the shortcode's affair. */
export function omitRawHtml(body: Body, report: Rewriting["report"]): Body {
  if (!/<[a-z/]/i.test(body.text)) return body;
  const masked = body.text.replace(SHORTCODE, (shortcode) => shortcode.replace(/\S/g, "x"));
  const edits: Edit[] = [];
  let firstLine: number | undefined;
  visit(remark().parse(masked), "html", ({ value, position }) => {
    if (!position || value.startsWith("<!--")) return;
    firstLine ??= body.lines[position.start.line - 1];
    edits.push({ start: position.start.offset ?? 0, end: position.end.offset ?? 0, text: "" });
  });
  if (!edits.length) return body;
  report({
    severity: "hint",
    kind: "omitted-html",
    line: firstLine,
    message: "raw HTML is left out, as Hugo left it out",
    fix: "To publish it, set markup: { goldmark: { renderer: { unsafe: true } } } in dialect.config.",
  });
  return applyEdits(body, edits);
}
