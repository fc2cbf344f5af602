import type { SourceNodesArgs } from "gatsby";
import { latestOfSections } from "../../blog/lists.js";
import type { Entry } from "../../content/entry.js";
import { listStyleOf } from "../../options/sections.js";
import type { FindProfile } from "../../pipeline/author-profiles.js";
import type { Run } from "../../pipeline/context.js";
import { pageUrl } from "../../urls/paths.js";
import { entryIdOfFile, listNodeId, termNodeId } from "./node-ids.js";
import type { NodeWriter } from "./node-writer.js";

/** Lists hold the ids of their posts, so that no page's query has to filter or sort the whole blog. */
export async function writeListNodes(
  args: SourceNodesArgs,
  nodes: NodeWriter,
  { blog: { content, plan, settings }, version }: Run,
  findProfile: FindProfile,
): Promise<void> {
  const idByEntry = new Map(content.entries.map((entry) => [entry, entryIdOfFile(args, entry.file)]));
  const ids = (posts: Entry[]): string[] => posts.flatMap((post) => idByEntry.get(post) ?? []);

  await Promise.all([
    ...content.terms.map((term, rank) =>
      nodes.writeData("MdBlogTerm", termNodeId(args, term.path), {
        ...term,
        lang: plan.editionOf(term).locale,
        rank,
        count: term.posts.length,
        posts: ids(term.posts),
      }),
    ),
    ...plan.pages.map(
      ({ list, edition }) =>
        list &&
        nodes.writeData("MdBlogList", listNodeId(args, list.path), {
          ...list,
          takenBy: undefined,
          section: list.section ?? null,
          description:
            (list.section ? plan.collectionOf({ ...list, edition }).description : list.intro?.summary) || null,
          style: listStyleOf(list, settings),
          bodiesVersion: listStyleOf(list, settings) === "full" ? version : undefined,
          intro: (list.intro && idByEntry.get(list.intro)) ?? null,
          latest: latestOfSections(list, plan.editionOf({ edition })).map((one) => ({
            section: one.section,
            style: listStyleOf(one, settings),
            posts: ids(one.posts),
          })),
          url: pageUrl(list.path, settings),
          lang: plan.editionOf({ edition }).locale,
          edition: edition ?? null,
          author: list.authorKey ? findProfile(list.authorKey, { edition }) : null,
          feedUrl: list.feedPath ? pageUrl(list.feedPath, settings) : null,
          posts: ids(list.posts),
        }),
    ),
  ]);
}
