import type { SourceNodesArgs } from "gatsby";
import { nestHeadings } from "../../blog/contents.js";
import { displayDate } from "../../blog/display-date.js";
import { editUrlOf, shareLinks } from "../../blog/post-links.js";
import { findRelations } from "../../blog/relations.js";
import type { Entry } from "../../content/entry.js";
import { translationsOf } from "../../content/translations.js";
import type { FindProfile } from "../../pipeline/author-profiles.js";
import type { Run } from "../../pipeline/context.js";
import type { FinishedEntry } from "../../pipeline/publish.js";
import type { Link, Page } from "../../schema/results.js";
import { publicKeysOf } from "../../shadows/public-keys.js";
import { pageUrl } from "../../urls/paths.js";
import type { TermKind } from "../../urls/theme-paths.js";
import { markdownNodeOf } from "./markdown-nodes.js";
import { entryIdOfFile, termNodeId } from "./node-ids.js";
import type { NodeWriter } from "./node-writer.js";

/** What the node of a post or page holds. Resolvers make the other fields from those listed here. */
export interface EntryNode extends Omit<Page, "id" | "html" | "excerpt" | "cover" | "socialImage" | keyof Connections> {
  htmlDigest: string;
  coverFile: string | null;
  socialImageFile: string | null;
  /** Null for all. On the node, so that a change reruns its queries, and the engine of SSR and DSG pages has it. */
  publicKeys: string[] | null;
  /** Whether it is MDX whose code runs in the browser, and so may read any key. */
  hasCode: boolean;
}

/** The fields that depend on more than the entry itself. */
type Connections = Pick<Page, "authorProfiles" | "translations" | "editUrl">;

type FindTerms = (kind: TermKind, names: string[], entry: Entry) => Link[];

function entryNode(
  finished: FinishedEntry,
  findTerms: FindTerms,
  mathStylesheet: string | undefined,
  publicKeys: string[] | null,
): EntryNode {
  const { entry, body, lang } = finished;
  return {
    title: entry.title,
    hasOwnTitle: !entry.isUntitled,
    path: entry.path,
    url: finished.url,
    status: entry.status,
    lang,
    date: entry.date?.instant ?? null,
    day: entry.date?.day ?? null,
    displayDate: displayDate(entry.date, lang),
    updated: entry.updated?.instant ?? null,
    displayUpdated: displayDate(entry.updated, lang),
    summary: finished.summary,
    hasOwnSummary: entry.summary !== undefined,
    tableOfContents: nestHeadings(body.headings),
    timeToRead: body.timeToRead,
    stylesheets: body.hasMath && mathStylesheet ? [mathStylesheet] : [],
    authors: finished.authors,
    tags: entry.tags,
    categories: entry.categories,
    tagLinks: findTerms("tag", entry.tags, entry),
    categoryLinks: findTerms("category", entry.categories, entry),
    coverImage: finished.coverImage,
    coverCaption: entry.cover?.caption ?? null,
    bodyHasCover: finished.bodyHasCover,
    shareImage: finished.shareImage,
    canonical: entry.canonical ?? null,
    disqusId: entry.disqusId ?? null,
    frontmatter: entry.frontmatter,
    publicKeys,
    hasCode: Boolean(body.module),
    htmlDigest: body.htmlDigest,
    coverFile: finished.cover?.file ?? null,
    socialImageFile: finished.socialImage?.file ?? null,
  };
}

/** Gives a function that writes the `MdBlogPost` or `MdBlogPage` of an entry. */
export function entryNodeWriter(
  args: SourceNodesArgs,
  nodes: NodeWriter,
  { blog, outputs, report }: Run,
  findProfile: FindProfile,
  entries: FinishedEntry[],
  mathStylesheet: string | undefined,
): (finished: FinishedEntry) => Promise<void> {
  const { content, settings } = blog;
  const publicKeys = publicKeysOf(settings, outputs.plugins);
  const relations = findRelations(
    blog,
    entries.map(({ checked }) => checked),
  );
  const terms = new Map(
    content.terms.map(({ kind, name, path, edition }) => [`${edition} ${kind} ${name}`, { name, path }]),
  );
  const findTerms: FindTerms = (kind, names, { edition }) =>
    names.flatMap((name) => terms.get(`${edition} ${kind} ${name}`) ?? []);
  const idOf = (entry: Entry | undefined): string | null => (entry ? entryIdOfFile(args, entry.file) : null);

  function connections(entry: Entry): Connections {
    return {
      authorProfiles: (entry.authorKeys ?? []).flatMap((key) => findProfile(key, entry) ?? []),
      translations: translationsOf(entry, content.translations).map(({ lang = settings.locale, title, path }) => ({
        lang,
        title,
        path,
        url: pageUrl(path, settings),
      })),
      editUrl: editUrlOf(entry, settings, report),
    };
  }

  function postFields(post: Entry): object {
    const { previous, next, related = [], backlinks = [], series } = relations.get(post) ?? {};
    return {
      previous: idOf(previous),
      next: idOf(next),
      related: related.map(idOf),
      backlinks: backlinks.map(idOf),
      series: series ? termNodeId(args, series.path) : null,
      section: post.section ?? null,
      externalUrl: post.externalUrl ?? null,
      pinned: post.pinned !== undefined,
      shareLinks: shareLinks(post, settings),
    };
  }

  return (finished) => {
    const { entry } = finished;
    const isPost = entry.kind === "post";
    const data = {
      ...entryNode(finished, findTerms, mathStylesheet, publicKeys),
      ...connections(entry),
      ...(isPost && postFields(entry)),
    };
    const id = entryIdOfFile(args, entry.file);
    return nodes.writeData(isPost ? "MdBlogPost" : "MdBlogPage", id, data, () => markdownNodeOf(args, entry));
  };
}
