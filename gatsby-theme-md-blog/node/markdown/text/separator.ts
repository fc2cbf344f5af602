import type { Nodes, Parents, RootContent } from "mdast";
import { EXCERPT_COMMENT } from "../../dialects/conventions.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";

/** The text of the one comment that ends an excerpt in finished HTML, whatever the author's separator is. */
export const EXCERPT_END = "excerpt-end";
export const EXCERPT_END_HTML = `<!--${EXCERPT_END}-->`;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

const endsInComment = (html: string): boolean => html.lastIndexOf("<!--") > html.lastIndexOf("-->");

function patternFor(separator: string): RegExp {
  if (separator === "<!-- more -->") return EXCERPT_COMMENT;
  const comment = /^<!--(.*)-->$/s.exec(separator)?.[1];
  return comment ? new RegExp(`<!--\\s*${escape(comment.trim())}\\s*-->`, "i") : new RegExp(escape(separator));
}

/** Replaces the first separator outside code and comments with that comment. */
export const markExcerptEnd: MarkdownStep = (tree, { settings }) => {
  const separator = settings.markdown.excerptSeparator.trim() || settings.markdown.excerptSeparator;
  const pattern = patternFor(separator);
  const isRule = /^([-*_])( *\1){2,}$/.test(separator);
  const marker = { type: "html", value: EXCERPT_END_HTML } as const;

  let isFound = false;
  walk<Nodes>(tree, (node, ancestors) => {
    if (isFound) return false;
    const replaceWith = (...nodes: RootContent[]): void => {
      const siblings: Nodes[] = (ancestors.at(-1) as Parents).children;
      siblings.splice(siblings.indexOf(node), 1, ...nodes);
      isFound = true;
    };
    const [only, second] = node.type === "paragraph" ? node.children : [];
    const isWholeParagraph = !second && only?.type === "text" && only.value.trim() === separator;
    if (isWholeParagraph || (isRule && node.type === "thematicBreak")) replaceWith(marker);

    const match = (node.type === "html" || node.type === "text") && pattern.exec(node.value);
    // A marker inside a comment would end that, and show the rest of it.
    if (match && !(node.type === "html" && endsInComment(node.value.slice(0, match.index)))) {
      const [before, after] = [node.value.slice(0, match.index), node.value.slice(match.index + match[0].length)];
      if (node.type === "html") replaceWith({ ...node, value: before + EXCERPT_END_HTML + after });
      else replaceWith({ ...node, value: before }, marker, { ...node, value: after });
    }
    return !isFound;
  });
};
