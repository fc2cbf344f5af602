import type { PhrasingContent } from "mdast";
import { EXIT, visit } from "unist-util-visit";
import type { MarkdownStep } from "../contract.js";

/** The text of the one comment that ends an excerpt in finished HTML, whatever the author's separator is. */
export const EXCERPT_END = "excerpt-end";
export const EXCERPT_END_HTML = `<!--${EXCERPT_END}-->`;

const escape = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

function patternFor(separator: string): RegExp {
  const comment = /^<!--(.*)-->$/s.exec(separator)?.[1];
  return comment ? new RegExp(`<!--\\s*${escape(comment.trim())}\\s*-->`, "i") : new RegExp(escape(separator));
}

/** Replaces the first separator outside code with that comment. */
export const markExcerptEnd: MarkdownStep = (tree, { settings }) => {
  const separator = settings.markdown.excerptSeparator.trim() || settings.markdown.excerptSeparator;
  const pattern = patternFor(separator);
  const isRule = /^([-*_])( *\1){2,}$/.test(separator);
  const marker = { type: "html", value: EXCERPT_END_HTML } as const;

  visit(tree, (node, index, parent) => {
    if (!parent || index === undefined) return undefined;
    const [only, second] = node.type === "paragraph" ? node.children : [];
    const isWholeParagraph = !second && only?.type === "text" && only.value.trim() === separator;
    if (isWholeParagraph || (isRule && node.type === "thematicBreak")) {
      parent.children[index] = marker;
      return EXIT;
    }
    const match = (node.type === "html" || node.type === "text") && pattern.exec(node.value);
    if (!match) return undefined;
    const [before, after] = [node.value.slice(0, match.index), node.value.slice(match.index + match[0].length)];
    if (node.type === "html") {
      node.value = before + EXCERPT_END_HTML + after;
    } else {
      const pieces: PhrasingContent[] = [{ ...node, value: before }, marker, { ...node, value: after }];
      parent.children.splice(index, 1, ...pieces);
    }
    return EXIT;
  });
};
