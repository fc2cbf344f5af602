import { DateTime } from "luxon";
import { describeError } from "../../problems/problem.js";
import { decodePath } from "../../urls/paths.js";
import { fateOf, labelOf, type CmsExport, type CmsPost } from "../record.js";
import { inlineBlocks } from "./reusable-blocks.js";
import { expandShortcodes, type Attachment } from "./shortcodes.js";
import { cutElements, parseElement, type XmlElement } from "./wxr-elements.js";

interface Library {
  attachments: Map<string, Attachment>;
  /** Display names by login. Empty for a blog of one author, whom `siteMetadata` names. */
  authors: Map<string, string>;
  /** The content of each reusable block, by its id. */
  blocks: Map<string, string>;
}

function meta(item: XmlElement, key: string): string[] {
  const entries = item.all("wp:postmeta").filter((entry) => entry.textOf("wp:meta_key") === key);
  return entries.flatMap((entry) => entry.textOf("wp:meta_value") ?? []);
}

/** The time on the blog's own clock, which gave the day in its URLs, with the offset that the time in GMT implies. */
function dateOf(item: XmlElement): string | undefined {
  const written = [item.textOf("wp:post_date"), item.textOf("wp:post_date_gmt")];
  const [local, gmt] = written.map((text) => (text?.startsWith("0000") ? undefined : text));
  if (!local)
    return gmt ? `${gmt.replace(" ", "T")}Z` : item.textOf("pubDate")?.replace(/.* -0001 .*/, "") || undefined;
  const [here, there] = [local, gmt ?? ""].map((text) => DateTime.fromSQL(text, { zone: "utc" }).toMillis());
  const minutes = Math.round((Number(here) - Number(there)) / 60_000);
  if (!(Math.abs(minutes) <= 14 * 60)) return local;
  return `${local.replace(" ", "T")}${DateTime.utc().toUTC(minutes).toFormat("ZZ")}`;
}

function oldUrlsOf(item: XmlElement): string[] {
  const link = item.textOf("link");
  if (!link) return [];
  const formerSlugs = meta(item, "_wp_old_slug");
  return [link, ...formerSlugs.map((slug) => link.replace(/[^/]+?(\.html?|\/)?$/, (_, end = "") => slug + end))];
}

const isPublic = (item: XmlElement): boolean =>
  fateOf(item.textOf("wp:status") ?? "publish") === "publish" && item.textOf("wp:post_password") === undefined;

function toPost(item: XmlElement, label: string, { attachments, authors, blocks }: Library): CmsPost {
  const terms = (...domains: string[]): string[] =>
    item
      .all("category")
      .flatMap(({ attributes, text }) => (domains.includes(attributes.domain ?? "category") ? text : []));
  const author = authors.get(item.textOf("dc:creator") ?? "");
  const id = item.textOf("wp:post_id");
  const losses: string[] = [];
  const content = inlineBlocks(item.textOf("content:encoded") ?? "", blocks, (message) => losses.push(message));
  return {
    kind: item.textOf("wp:post_type") === "page" ? "page" : "post",
    label,
    title: item.textOf("title"),
    summary: item.textOf("excerpt:encoded"),
    body: expandShortcodes(content, attachments, id),
    date: dateOf(item),
    draft: !isPublic(item),
    alias: decodePath(item.textOf("wp:post_name") ?? "") || undefined,
    id,
    guid: item.textOf("guid"),
    teaserImage: attachments.get(meta(item, "_thumbnail_id")[0] ?? "")?.url,
    socialImage: meta(item, "_yoast_wpseo_opengraph-image")[0] ?? meta(item, "rank_math_facebook_image")[0],
    authors: author ? [author] : [],
    categories: terms("category"),
    tags: terms("post_tag", "tag"),
    oldUrls: oldUrlsOf(item),
    losses,
  };
}

function attachmentsOf(items: XmlElement[]): Library["attachments"] {
  const attachments: Library["attachments"] = new Map();
  for (const item of items) {
    const [id, url] = [item.textOf("wp:post_id"), item.textOf("wp:attachment_url")];
    const [alt] = meta(item, "_wp_attachment_image_alt");
    const [caption, parent] = [item.textOf("excerpt:encoded"), item.textOf("wp:post_parent")];
    if (id && url) attachments.set(id, { url, alt, caption, parent });
  }
  return attachments;
}

function blocksOf(items: XmlElement[]): Library["blocks"] {
  const blocks = items.filter((item) => item.textOf("wp:post_type") === "wp_block" && isPublic(item));
  return new Map(blocks.map((item) => [item.textOf("wp:post_id") ?? "", item.textOf("content:encoded") ?? ""]));
}

function authorsOf(xml: string): Library["authors"] {
  const names = cutElements(xml, "wp:author").flatMap((source): [string, string][] => {
    try {
      const author = parseElement(source, "wp:author");
      const login = author.textOf("wp:author_login") ?? "";
      return [[login, author.textOf("wp:author_display_name") ?? login]];
    } catch {
      return [];
    }
  });
  return new Map(names.length > 1 ? names : []);
}

function reasonToSkip(item: XmlElement): string | undefined {
  const type = item.textOf("wp:post_type") ?? "post";
  if (type !== "post" && type !== "page") return type === "nav_menu_item" ? "menu item" : type;
  return fateOf(item.textOf("wp:status") ?? "") === "skip" ? "trash" : undefined;
}

/** Reads what Tools → Export writes. */
export function readWordPress(xml: string): CmsExport {
  if (!/<rss\b[^>]*xmlns:wp=|<wp:(wxr_version|post_type)>/.test(xml)) {
    throw new Error("this XML is not a WordPress export (WXR)");
  }
  const result: CmsExport = { posts: [], skipped: [], failures: [] };
  const items = new Map<XmlElement, string>();
  for (const [index, source] of cutElements(xml, "item").entries()) {
    const label = labelOf(`item ${index + 1}`, /<title>(?:<!\[CDATA\[)?(.*?)(?:\]\]>)?<\/title>/.exec(source)?.[1]);
    try {
      items.set(parseElement(source, "item"), label);
    } catch (error) {
      result.failures.push({ label, cause: describeError(error) });
    }
  }
  if (!xml.includes("</rss>")) result.failures.push({ label: "the export", cause: "it is cut short. Export again." });
  const all = [...items.keys()];
  const library = { attachments: attachmentsOf(all), authors: authorsOf(xml), blocks: blocksOf(all) };
  for (const [item, label] of items) {
    const reason = reasonToSkip(item);
    if (reason) result.skipped.push(reason);
    else result.posts.push(toPost(item, label, library));
  }
  return result;
}
