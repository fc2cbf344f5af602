import { MAX_FRONT_MATTER_BYTES, overLimit } from "../limits.js";
import type { Warn } from "../unreadable.js";
import type { Block, FrontMatter } from "./parsed.js";
import { parseToml } from "./toml.js";
import { parseYaml } from "./yaml.js";

/** Text copied from a web page has no-break spaces, which a parser takes for a part of the key or the value. */
function withPlainSpaces(text: string): string {
  return text.replace(/^(?:[ \u00a0]|-[ \u00a0])*(?:[\w-]+[ \u00a0]*[:=][ \u00a0]*)?/gm, (start) =>
    start.replaceAll("\u00a0", " "),
  );
}

export function parseFrontMatter(found: Block | undefined, warn: Warn): FrontMatter {
  if (!found) return { values: {}, written: {}, lines: new Map() };
  if (Buffer.byteLength(found.text) > MAX_FRONT_MATTER_BYTES) {
    throw overLimit("the front matter is over the limit of 256 KB", found.line);
  }
  const block = { ...found, text: withPlainSpaces(found.text) };
  if (block.language === "toml") return parseToml(block);
  // JSON between fences may lack its outer braces.
  const needsBraces = block.language === "json" && !block.text.trimStart().startsWith("{");
  return parseYaml(needsBraces ? { ...block, text: `{${block.text}}` } : block, warn);
}
