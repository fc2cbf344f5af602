import type { UnknownTag } from "./unknown-tags.js";

// Liquid's and Nunjucks' own logic, which no shortcode can stand in for.
const LOGIC = /^(if|unless|else|elsif|elif|case|when|for|break|continue|cycle|assign|capture|set|liquid|echo)$/;
const INCLUDE = /\{%-?\s*include\w*\s+([\w./-]+)/g;

/** The key that each of a file's unknown tags would have in `markdown.shortcodes`. */
export function shortcodeNames(uses: UnknownTag[], text: string): string[] {
  const lines = text.split("\n");
  const seenOnLine = new Map<number, number>();
  return uses.flatMap(({ name: written, line, isMisused }) => {
    // An entry would take the place of the theme's translation in every other use.
    if (isMisused) return [];
    const [name = ""] = /[\w./-]+/.exec(written) ?? [];
    if (!written.startsWith("{%")) return [name];
    if (!/^include(_cached|_relative)?$/.test(name)) return LOGIC.test(name) ? [] : [name];
    // An include goes by the name of its file.
    const earlier = seenOnLine.get(line) ?? 0;
    seenOnLine.set(line, earlier + 1);
    return (
      [
        ...lines
          .slice(line - 1, line + 1)
          .join("\n")
          .matchAll(INCLUDE),
      ][earlier]?.[1] ?? []
    );
  });
}
