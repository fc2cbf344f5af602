import fs from "node:fs/promises";
import { decodeHTML } from "entities";
import type { Blog } from "../blog/open-blog.js";
import { quotedLines } from "../dialects/tags/quoted-lines.js";
import type { MarkupHint } from "../markdown/types.js";
import type { Problem } from "../problems/problem.js";
import type { LinkedEntry } from "./link.js";

/** What plugins are written to replace. The other kinds are slips in Markdown itself. */
const PLUGINS_SYNTAX = ["template-tag", "jsx-in-markdown", "unknown-html-tag", "undefined-reference"];

/** Less what typography and layout change. */
const bare = (text: string): string => text.replace(/[\s"'“”„‘’«».…–—>-]/g, "");

/** Gives the test of whether the user's plugins left some markup as it was. */
function leftByPlugins(html: string | undefined): (hint: MarkupHint) => boolean {
  if (html === undefined) return ({ kind }) => !PLUGINS_SYNTAX.includes(kind);
  const outsideCode = html.replace(/<code\b[^]*?<\/code>/g, "");
  const text = bare(decodeHTML(outsideCode.replace(/<[^>]*>/g, "")));
  return ({ shown = "" }) => (shown.startsWith("<") ? outsideCode.includes(shown) : text.includes(bare(shown)));
}

/** The hints of an entry that hold in this blog. `readHtml` gives its finished body, which only a build has. */
export async function settleHints(
  { entry, collected }: Pick<LinkedEntry, "entry" | "collected">,
  { resolve, settings }: Pick<Blog, "resolve" | "settings">,
  readHtml?: () => Promise<string>,
): Promise<Problem[]> {
  const isFound = (path: string): boolean =>
    (["link", "image"] as const).some((usage) => ["file", "entry"].includes(resolve(path, entry, usage).type));
  let hints = collected.hints.filter(({ path }) => !path || !isFound(path));

  if (hints.some(({ kind }) => kind === "template-tag")) {
    // The body no longer shows which tags were quoted.
    const quoted = quotedLines(await fs.readFile(entry.file, "utf8").catch(() => ""));
    hints = hints.filter(({ kind, line }) => kind !== "template-tag" || !quoted.has(line));
  }
  const { plugins, remarkPlugins, rehypePlugins } = settings.markdown;
  if (hints.length && plugins.length + remarkPlugins.length + rehypePlugins.length) {
    hints = hints.filter(leftByPlugins(await readHtml?.()));
  }
  return hints.map(({ kind, line, message, fix }) => ({
    severity: "hint",
    kind,
    file: entry.file,
    line,
    message,
    fix,
  }));
}
