const REFERENCE = /<!--\s*wp:block\s+(\{.*?\})\s*\/-->/gs;

/** Puts the content of each reusable block (a synced pattern) after the comment that stands for it. */
export function inlineBlocks(
  html: string,
  blocks: Map<string, string>,
  warn: (message: string) => void,
  within: string[] = [],
): string {
  return html.replace(REFERENCE, (comment, attributes: string) => {
    const id = /"ref"\s*:\s*"?(\d+)/.exec(attributes)?.[1] ?? "";
    const content = blocks.get(id);
    if (content === undefined) warn(`reusable block ${id} is left out: the export has no published one of that id`);
    if (/"content"\s*:/.test(attributes)) warn(`reusable block ${id} has its own text here, not this post's overrides`);
    // WordPress too shows nothing for a block within itself.
    if (content === undefined || within.includes(id)) return comment;
    return `${comment}\n${inlineBlocks(content, blocks, warn, [...within, id])}`;
  });
}
