import type { SourceNodesArgs } from "gatsby";
import { backlinks } from "../../blog/backlinks.js";
import { nestHeadings } from "../../blog/contents.js";
import { displayDate } from "../../blog/display-date.js";
import { listedPosts } from "../../blog/lists.js";
import { relatedPosts } from "../../blog/related-posts.js";
import type { Content, Entry } from "../../content/entry.js";
import type { FinishedEntry } from "../../pipeline/publish.js";
import type { Link, Page } from "../../schema/results.js";
import type { TermKind } from "../../urls/routes.js";
import { markdownNodeOf } from "./markdown-nodes.js";
import { entryIdOfFile, termNodeId } from "./node-ids.js";
import type { NodeWriter } from "./node-writer.js";

/** What the node of a post or page holds. Resolvers make the other fields from its last three. */
export interface EntryNode extends Omit<Page, "id" | "html" | "excerpt" | "cover" | "socialImage"> {
  htmlDigest: string;
  coverFile: string | null;
  socialImageFile: string | null;
}

type FindTerms = (kind: TermKind, names: string[]) => Link[];

function entryNode(finished: FinishedEntry, findTerms: FindTerms, mathStylesheet: string | undefined): EntryNode {
  const { entry, body, lang } = finished;
  return {
    title: entry.title,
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
    tagLinks: findTerms("tag", entry.tags),
    categoryLinks: findTerms("category", entry.categories),
    coverImage: finished.coverImage,
    bodyHasCover: finished.bodyHasCover,
    shareImage: finished.shareImage,
    disqusId: entry.disqusId ?? null,
    frontmatter: entry.frontmatter,
    htmlDigest: body.htmlDigest,
    coverFile: finished.cover?.file ?? null,
    socialImageFile: finished.socialImage?.file ?? null,
  };
}

/** Gives a function that writes the `MdBlogPost` or `MdBlogPage` of an entry. */
export function entryNodeWriter(
  args: SourceNodesArgs,
  nodes: NodeWriter,
  content: Content,
  entries: FinishedEntry[],
  mathStylesheet: string | undefined,
): (finished: FinishedEntry) => Promise<void> {
  const posts = listedPosts(content);
  const position = new Map(posts.map((post, at) => [post, at]));
  const related = relatedPosts(posts, content.terms);
  const linkers = backlinks(
    content,
    entries.map(({ checked }) => checked),
  );
  const terms = new Map(content.terms.map(({ kind, name, path }) => [`${kind} ${name}`, { name, path }]));
  const findTerms: FindTerms = (kind, names) => names.flatMap((name) => terms.get(`${kind} ${name}`) ?? []);
  const idOf = (entry: Entry | undefined): string | null => (entry ? entryIdOfFile(args, entry.file) : null);

  function relations(post: Entry): object {
    const at = position.get(post);
    if (at === undefined) return { previous: null, next: null, related: [], series: null };
    const [series] = findTerms("series", post.series ? [post.series] : []);
    return {
      previous: idOf(posts[at + 1]),
      next: idOf(posts[at - 1]),
      related: (related.get(post) ?? []).map(idOf),
      series: series ? termNodeId(args, series.path) : null,
    };
  }

  return (finished) => {
    const { entry } = finished;
    const isPost = entry.kind === "post";
    const data = {
      ...entryNode(finished, findTerms, mathStylesheet),
      ...(isPost && { ...relations(entry), backlinks: (linkers.get(entry) ?? []).map(idOf) }),
    };
    const id = entryIdOfFile(args, entry.file);
    return nodes.writeData(isPost ? "MdBlogPost" : "MdBlogPage", id, data, () => markdownNodeOf(args, entry));
  };
}
