import path from "node:path";
import type { Body } from "../../scanning/body.js";
import { scanProse } from "../../scanning/scan.js";
import { textAt, type Data } from "../data.js";
import type { OldConfig } from "../dialect.js";
import { applyEdits, editProse, type Edit } from "../tags/edits.js";
import { youtube } from "../tags/markup.js";
import type { Translators } from "../tags/tag.js";

// What the Chirpy theme adds to Jekyll.

const PROMPTS: Record<string, string> = { tip: "TIP", info: "NOTE", warning: "WARNING", danger: "CAUTION" };

export function isChirpy(config: OldConfig): boolean {
  return /chirpy/i.test(textAt(config, "theme") ?? textAt(config, "remote_theme") ?? "");
}

/** A post's `media_subpath`, and the site's `cdn`, go before each of its images. */
export function mediaUrl(url: string, frontMatter: Data, config: OldConfig): string {
  const folder = textAt(frontMatter, "media_subpath") ?? textAt(frontMatter, "img_path");
  const host = isChirpy(config) ? (textAt(config, "cdn") ?? textAt(config, "img_cdn")) : undefined;
  if ((!folder && !host) || /:|^\/\//.test(url)) return url;
  if (folder?.includes("://")) return folder.replace(/\/$/, "") + path.posix.join("/", url);
  return (host?.replace(/\/$/, "") ?? "") + path.posix.join("/", folder ?? "", url);
}

export function prefixImages(body: Body, frontMatter: Data, config: OldConfig): Body {
  if (mediaUrl("a", frontMatter, config) === "a") return body;
  const start = String.raw`!\[[^\]\n]*\]\(\s*<?|<img\s[^<>]*?\bsrc=["']`;
  return editProse(body, String.raw`(?:${start})[^\s"'<>)]+`, (written) => {
    const [opening = ""] = new RegExp(`^(?:${start})`, "i").exec(written) ?? [];
    return opening + mediaUrl(written.slice(opening.length), frontMatter, config);
  });
}

/** A quote that has `{: .prompt-tip }` below it is a callout. */
export function promptsToCallouts(body: Body): Body {
  const { text } = body;
  const edits: Edit[] = [];
  let quote: { start: number; indent: string } | undefined;
  scanProse(text, {
    pattern: String.raw`\{:\s*\.prompt-(?:tip|info|warning|danger)\s*\}`,
    onLine: ({ prefix, textStart }) => {
      const start = text.lastIndexOf("\n", textStart - 1) + 1;
      if (!prefix.includes(">")) quote = undefined;
      else quote ??= { start: text.indexOf(">", start), indent: prefix.slice(0, prefix.indexOf(">")) };
    },
    onMatch: ({ 0: mark, index }) => {
      if (!quote) return undefined;
      const opening = `> [!${PROMPTS[/-(\w+)/.exec(mark)?.[1] ?? ""]}]\n${quote.indent}>\n${quote.indent}`;
      edits.push({ start: quote.start, end: quote.start, text: opening });
      edits.push({ start: index, end: index + mark.length, text: "" });
      quote = undefined;
      return undefined;
    },
  });
  return applyEdits(body, edits);
}

export const chirpy: Translators = {
  include: ({ words: [file], named }) => (/^(embed\/)?youtube\.html$/.test(file ?? "") ? youtube(named.id) : undefined),
};
