import { MAX_FRONT_MATTER_BYTES, overLimit } from "../limits.js";
import type { Warn } from "../unreadable.js";
import type { Block, FrontMatter } from "./parsed.js";
import { parseToml } from "./toml.js";
import { parseYaml } from "./yaml.js";

export function parseFrontMatter(block: Block | undefined, warn: Warn): FrontMatter {
  if (!block) return { values: {}, written: {}, lines: new Map() };
  if (Buffer.byteLength(block.text) > MAX_FRONT_MATTER_BYTES) {
    throw overLimit("the front matter is over the limit of 256 KB", block.line);
  }
  if (block.language === "toml") return parseToml(block);
  // Hexo's JSON has no outer braces.
  const needsBraces = block.language === "json" && !block.text.trimStart().startsWith("{");
  return parseYaml(needsBraces ? { ...block, text: `{${block.text}}` } : block, warn);
}
