import type { Root } from "mdast";
import type { Entry } from "../../content/entry.js";
import { isImageFile } from "../../fs/file-kinds.js";
import { stringsFor } from "../../locales/strings.js";
import type { Settings } from "../../options/settings.js";
import type { Problem } from "../../problems/problem.js";
import { parseWikilink } from "../../references/wikilink.js";
import { stepsAfterUserPlugins, stepsBeforeUserPlugins } from "../chain.js";
import { recordingHost } from "../collect-references.js";
import { toHtmlTree } from "../tree/to-html-tree.js";
import type { RenderContext, RenderHost } from "../types.js";
import { embedPosts } from "./embed-posts.js";

function mayEmbedPost(written: string): boolean {
  const wikilink = parseWikilink(written);
  return Boolean(wikilink?.isEmbed && !isImageFile(wikilink.name));
}

/** The circles and the limit that a build would meet in an entry's embeds, found with no Gatsby and no user plugin. */
export async function checkEmbeds(
  entry: Entry,
  settings: Settings,
  parse: (entry: Entry) => Root,
  blog: Pick<RenderHost, "resolve" | "entryAt" | "headingId">,
): Promise<Problem[]> {
  if (!entry.wikilinks?.some(mayEmbedPost)) return [];
  const problems: Problem[] = [];
  const host = { ...recordingHost(entry, { references: [], problems }), ...blog };
  const context = { entry, settings, strings: stringsFor(settings.locale, settings), host };
  async function read(context: RenderContext): Promise<Root> {
    const tree = parse(context.entry);
    for (const step of [...stepsBeforeUserPlugins, ...stepsAfterUserPlugins]) await step(tree, context);
    return tree;
  }
  try {
    await embedPosts(read)(toHtmlTree(await read(context), context), context);
  } catch {
    // A body that cannot be read is reported when its references are collected, as are the steps' other problems.
  }
  return problems.filter(({ kind }) => kind.startsWith("embed-"));
}
