import type { Entry } from "../content/entry.js";
import { memoryStore } from "../files/store.js";
import { inspect } from "../markdown/inspect.js";
import { loadUserPlugins } from "../markdown/user-plugins/load.js";
import type { Settings } from "../options/settings.js";
import { sortProblems } from "../problems/format.js";
import { checkLinks, type LinkReport } from "./check-links.js";
import { examine, type Examination } from "./examine.js";
import { openBlog } from "./open-blog.js";
import { ownPaths, planPages } from "./page-plan.js";

export interface Findings extends LinkReport {
  /** Public or not. */
  entries: Entry[];
}

/** What a build would find, without Gatsby. The whole blog is read, and `concerns` picks the files to tell of. */
export async function checkBlog(
  settings: Settings,
  { now, concerns }: { now: Date; concerns: (file: string) => boolean },
): Promise<Findings> {
  const blog = await openBlog(settings, { now, showUnpublished: false });
  const { content } = blog;
  const store = memoryStore();

  const examinations: Examination[] = [];
  const plugins = await loadUserPlugins(settings);
  for (const entry of content.entries) {
    const inspection = inspect(entry, settings, () => plugins.parse(entry.body));
    examinations.push(await examine(entry, inspection, blog, store));
  }

  const paths = ownPaths(planPages(content, settings), content, settings);
  // Only a build knows which other pages the site has.
  const links = await checkLinks(examinations, { paths, judge: () => "unchecked" });

  const problems = [
    ...plugins.problems,
    ...content.problems,
    ...examinations.flatMap((one) => one.problems),
    ...links.problems,
  ];
  const isWanted = ({ file }: { file?: string }): boolean => !file || concerns(file);
  return {
    entries: [...content.entries, ...content.withheld].filter(isWanted),
    problems: sortProblems(problems.filter(isWanted)),
    unchecked: links.unchecked.filter(isWanted),
  };
}
