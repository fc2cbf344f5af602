import type { Root as HtmlTree } from "hast";
import type { Root } from "mdast";
import type { Entry } from "../../content/entry.js";
import { isImageFile, MARKDOWN_EXTENSIONS } from "../../fs/file-kinds.js";
import { stringsFor } from "../../locales/strings.js";
import type { Settings } from "../../options/settings.js";
import type { Problem } from "../../problems/problem.js";
import { parseWikilink } from "../../references/wikilink.js";
import { applyStepsUpToIds } from "../chain.js";
import { recordingHost } from "../collect-references.js";
import { copyTree } from "../tree/copy-tree.js";
import type { RenderContext, RenderHost } from "../types.js";
import { embedPosts } from "./embed-posts.js";

const NAMES_POST = new RegExp(`\\.(${MARKDOWN_EXTENSIONS.join("|")})\\b`, "i");

function mayEmbedPost(written: string): boolean {
  const wikilink = parseWikilink(written);
  return Boolean(wikilink?.isEmbed && !isImageFile(wikilink.name));
}

/** Finds embeds that hold themselves or pass a page's limit, as a build would, with no Gatsby and no user plugin. */
export async function checkEmbeds(
  entry: Entry,
  settings: Settings,
  parse: (entry: Entry) => Root,
  blog: Pick<RenderHost, "resolve" | "entryAt" | "headingId">,
): Promise<Problem[]> {
  const { body, wikilinks } = entry;
  if (!wikilinks?.some(mayEmbedPost) && !(body.includes("![") && NAMES_POST.test(body))) return [];
  const problems: Problem[] = [];
  const host = { ...recordingHost(entry, { references: [], problems }), ...blog };
  const context = { entry, settings, strings: stringsFor(settings.locale, settings), host };
  const read = (post: RenderContext): HtmlTree => applyStepsUpToIds(copyTree(parse(post.entry)), post);
  try {
    await embedPosts(read)(read(context), context);
  } catch {
    // A body that cannot be read is reported when its references are collected, as are the steps' other problems.
  }
  return problems.filter(({ kind }) => kind.startsWith("embed-"));
}
