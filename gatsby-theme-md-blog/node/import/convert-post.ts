import { MAX_FILE_BYTES, MAX_FRONT_MATTER_BYTES } from "../content/limits.js";
import { checkMarkdownLimits } from "../content/prose/check-limits.js";
import { decodePath } from "../urls/paths.js";
import { readExportDate, type ExportDate } from "./export-date.js";
import { asWritten, postSource } from "./front-matter.js";
import { mapLink, type LinkRules, type MappedLink } from "./links.js";
import { nameFromTitle, postFileName, safeName } from "./names.js";
import { plainText, summaryText, textOfHtml } from "./plain-text.js";
import type { CmsPost } from "./record.js";
import { richTextToMarkdown } from "./rich-text/to-markdown.js";
import type { ClaimSlug } from "./slugs.js";

/** All posts are named before any is converted, so that one can link to the file of another. */
export interface NamedPost {
  post: CmsPost;
  title: string;
  date: ExportDate | undefined;
  /** The slug that it would have had, were it free. */
  wanted: string;
  slug: string;
  fileName: string;
}

export interface ConvertedPost {
  source: string;
  /** What the user should look at. */
  warnings: { kind: string; message: string }[];
}

export interface Conversion {
  format: "wordpress" | "json";
  rules: LinkRules;
}

const WORDS_IN_A_TITLE = 8;

/** WordPress lets a short note go without a title. */
function titleOf({ title = "", alias = "", body }: CmsPost): string {
  const opening = (): string => textOfHtml(body).split(" ", WORDS_IN_A_TITLE).join(" ").slice(0, 80).toWellFormed();
  return plainText(title) || (/\p{L}/u.test(alias) ? plainText(alias.replaceAll("-", " ")) : opening()) || "Untitled";
}

/** The paths of old URLs that a static host can redirect, which leaves out `/?p=12`. */
function aliasesOf(oldUrls: string[]): string[] {
  const base = "https://old.invalid/";
  const urls = oldUrls.map((url) => url.replace(/^~/, "")).filter((url) => URL.canParse(url, base));
  const paths = urls.map((url) => new URL(url, base)).flatMap(({ pathname, search }) => (search ? [] : pathname));
  return [...new Set(paths)].filter(
    (path) => /^\/[^/]/.test(path) && !/(^|\/)\.\.(\/|$)|[\\\p{Cc}]/u.test(decodePath(path)),
  );
}

const namesOf = (names: string[]): string[] => [...new Set(names.map(plainText))].filter(Boolean).map(asWritten);

function assertWithinLimits(source: string, body: string): void {
  const size = Buffer.byteLength(source);
  if (size > MAX_FILE_BYTES) throw new Error("it is over the theme's limit of 5 MB. Move embedded images to files.");
  if (size - Buffer.byteLength(body) > MAX_FRONT_MATTER_BYTES)
    throw new Error("its fields are over the limit of 256 KB");
  checkMarkdownLimits({ text: body, lines: [] });
}

/** @throws where the record has no date that can be read. */
export function namePost(post: CmsPost, claimSlug: ClaimSlug): NamedPost {
  if (!post.date && !post.draft && post.kind === "post") throw new Error("it has no date");
  const date = post.date ? readExportDate(post.date) : undefined;
  const title = titleOf(post);
  const day = post.kind === "post" ? date?.day : undefined;
  const wanted = safeName(post.alias ?? "") || nameFromTitle(title) || "post";
  const slug = claimSlug(wanted, day);
  return { post, title, date, wanted, slug, fileName: postFileName(day, slug) };
}

/** @throws where the record cannot become a post. */
export function convertPost(
  { post, title, date, wanted, slug }: NamedPost,
  { format, rules }: Conversion,
  linkById: (url: string) => MappedLink | undefined,
): ConvertedPost {
  const warnings = (post.losses ?? []).map((message) => ({ kind: "block left", message }));
  const mapped = (url: string): MappedLink => {
    const link = linkById(url) ?? mapLink(url, rules);
    if (link.unmapped) warnings.push({ kind: "link left", message: `link left as it is: ${url} (${link.unmapped})` });
    return link;
  };

  const body = richTextToMarkdown(post.body, format, mapped);
  if (slug !== wanted) warnings.push({ kind: "slug taken", message: `the slug ${wanted} is taken, so it is ${slug}` });

  const frontMatter = {
    title: asWritten(title),
    summary: post.summary && asWritten(summaryText(post.summary)),
    date: date?.written,
    draft: post.draft,
    slug,
    authors: namesOf(post.authors),
    // As Disqus's plugin for WordPress names a thread.
    disqusId: post.id && post.guid ? `${post.id} ${post.guid}` : post.guid,
    teaserImage: post.teaserImage && mapped(post.teaserImage).url,
    socialImage: post.socialImage && mapped(post.socialImage).url,
    categories: namesOf(post.categories),
    tags: namesOf(post.tags),
    aliases: aliasesOf(post.oldUrls),
  };
  const source = postSource(frontMatter, body);
  assertWithinLimits(source, body);
  return { source, warnings };
}
