import path from "node:path";
import { DateTime } from "luxon";
import { slugify } from "../../../content/paths/slugs.js";
import { editProse } from "../../../dialects/tags/edits.js";
import { isMarkdownFile, stemOf } from "../../../fs/file-kinds.js";
import { asWritten, postSource } from "../../front-matter.js";
import { createSlugClaims } from "../../slugs.js";
import { below, POSTS, type SiteReader } from "../old-site.js";

const PAGE_ID = / [\da-f]{32}(?=\.md$)/;
/** A page's title, and the block below it, which in a database holds the properties. */
const OPENING = /^# (.*)\n*((?:[^\s:#>*<![`|-][^:\n]{0,40}: .*(?:\n|$))+(?=\n|$))?/;

/** The usual names of the properties that the theme has a use for, the best first. */
const NAMES = {
  date: ["date", "publish date", "published date", "published", "created", "created time", "created at"],
  updated: ["updated", "last edited time", "last edited", "last updated"],
  tags: ["tags", "tag"],
  categories: ["categories", "category"],
  authors: ["authors", "author", "created by"],
  summary: ["summary", "description", "excerpt"],
  slug: ["slug"],
  status: ["status", "published", "publish", "public"],
  draft: ["draft"],
};
const DATE_FORMATS = ["MMMM d, yyyy", "yyyy/MM/dd", "yyyy-MM-dd"].flatMap((day) => [
  day,
  `${day} h:mm a`,
  `${day} H:mm`,
]);
const KINDS: Record<string, string> = { "💡": "tip", "⚠": "warning", "❗": "important", "🚨": "caution" };
const ASIDE = String.raw`<aside>\s*(?:<img src="[^"]*notion\.so/icons/[^>]*>|(?:${Object.keys(KINDS).join("|")})\uFE0F?)?\s*|</aside>`;

/** `January 7, 2024 11:36 AM (GMT+1)`, or the start of a range. Nothing for `07/01/2024`, which has two readings. */
function isoDate(written: string): string | undefined {
  const [, text = "", offset] = /^(.*?)(?: \((?:GMT|UTC)([+-][\d:]+)?\)| \(\w+\))?(?: → .*)?$/.exec(written) ?? [];
  const options = { locale: "en-US", zone: `UTC${offset ?? ""}` };
  const date = DATE_FORMATS.map((format) => DateTime.fromFormat(text, format, options)).find((one) => one.isValid);
  return date?.toFormat(text.includes(":") ? `yyyy-MM-dd'T'HH:mm:ss${offset ? "ZZ" : ""}` : "yyyy-MM-dd");
}

/** Notion writes a callout as an `<aside>` that starts with its icon. */
function withCallouts(text: string): string {
  return editProse({ text, lines: [] }, ASIDE, (tag) => {
    if (tag === "</aside>") return ":::";
    const kind = Object.entries(KINDS).find(([icon]) => tag.includes(icon))?.[1] ?? "note";
    return `::: ${kind}\n${/\n([ \t]*)[^\n]*$/.exec(tag)?.[1] ?? ""}`;
  }).text;
}

function readPage(
  text: string,
  name: string,
  inDatabase: boolean,
): { frontMatter: Parameters<typeof postSource>[0]; slug: string; isDraft: boolean; body: string } {
  const [opening = "", title = name, block = ""] = OPENING.exec(text) ?? [];
  const lines = [...block.matchAll(/^(.*?): (.*)/gm)].map(([, key = "", value = ""]) => [key, value.trim()] as const);
  // A page of its own may open with a line such as "Note: this is old".
  const isKnown = (key: string): boolean => Object.values(NAMES).flat().includes(key.toLowerCase());
  const properties = new Map(inDatabase || lines.some(([key]) => isKnown(key)) ? lines : []);
  const body = text.slice(opening.length - (properties.size ? 0 : block.length)).replace(/^\n+/, "");

  const take = (field: keyof typeof NAMES, read = (value: string): string | undefined => value): string | undefined => {
    for (const wanted of NAMES[field]) {
      const [key = "", value] = [...properties].find(([one]) => one.toLowerCase() === wanted) ?? [];
      const taken = value && read(value);
      if (taken && properties.delete(key)) return taken;
    }
    return undefined;
  };
  const frontMatter = {
    title: asWritten(title.trim()),
    date: take("date", isoDate),
    updated: take("updated", isoDate),
    summary: take("summary", asWritten),
    tags: take("tags")?.split(", "),
    categories: take("categories")?.split(", "),
    authors: take("authors")?.split(", "),
  };
  const slug = slugify(take("slug") ?? title) || "untitled";
  const isDraft = [...properties].some(([key, value]) =>
    NAMES.status.includes(key.toLowerCase())
      ? !/\b(yes|published|public|done|live|posted|complete|completed)\b/i.test(value) || /\bnot\b/i.test(value)
      : NAMES.draft.includes(key.toLowerCase()) && value === "Yes",
  );
  const notion = properties.size ? Object.fromEntries(properties) : undefined;
  return { frontMatter: { ...frontMatter, notion }, slug, isDraft, body: withCallouts(body) };
}

/** What a page or a database's CSV file holds is in a folder of its name. Only older exports give that folder the id. */
function foldersOf(file: string): string[] {
  const name = file.replace(/(_all)?\.\w+$/, "");
  return [name, name.replace(/ [\da-f]{32}$/, "")];
}

/** Notion's "Markdown & CSV" export. Files keep their names, so that the links between them hold. */
export const readNotionExport: SiteReader = (folder) => {
  const markdown = folder.files.filter(isMarkdownFile);
  const pages = new Set(markdown.filter((file) => PAGE_ID.test(file) && !folder.frontMatter(file)));
  if (pages.size * 2 <= markdown.length) return undefined;
  const claim = createSlugClaims([]);
  const databases = new Set(folder.files.filter((file) => file.endsWith(".csv")).flatMap(foldersOf));
  // Files are converted in order, so a page comes before the pages within it.
  const draftFolders: string[] = [];
  return {
    generator: "a Notion export",
    siteMetadata: {},
    options: {},
    place: (file) => [`${POSTS}/${file}`],
    convert(file) {
      const text = pages.has(file) && folder.text(file);
      if (!text) return undefined;
      const page = readPage(text, stemOf(file.replace(PAGE_ID, "")), databases.has(path.posix.dirname(file)));
      const draft = page.isDraft || draftFolders.some((one) => below(one, file)) || undefined;
      if (draft) draftFolders.push(...foldersOf(file));
      return postSource({ ...page.frontMatter, slug: claim(page.slug, undefined), draft }, page.body);
    },
    unread: [],
    notes: [
      "Every page of the export is a post. One whose Status or Published does not say that it is out is a draft.",
    ],
  };
};
