import type { NodePluginArgs } from "gatsby";
import { checkLinks, type LinkTargets } from "../blog/check-links.js";
import { ownPaths } from "../blog/page-plan.js";
import type { Problem } from "../problems/problem.js";
import { checkShadows } from "../shadows/check-shadows.js";
import { THEME } from "../theme-name.js";
import { decodePath, pathKey } from "../urls/paths.js";
import type { Run } from "./run.js";
import { gatsbyState } from "./site-settings.js";

function linkTargets(args: NodePluginArgs, { workshop, entries, pages }: Run): LinkTargets {
  const { settings, content } = workshop.blog;
  const state = gatsbyState(args);
  const sitePages = [...state.pages.values()];
  const patterns = [
    ...sitePages.flatMap((page) => page.matchPath ?? []),
    ...state.redirects.map((one) => one.fromPath),
  ];
  const openEnded = patterns
    .filter((pattern) => /[*:]/.test(pattern))
    .map((pattern) => pattern.replace(/\/?[*:].*/, "/"));
  const othersWriteFiles = state.flattenedPlugins.some(
    ({ name, nodeAPIs }) => name !== THEME && nodeAPIs?.includes("onPostBuild"),
  );
  const finished = new Map(entries.map((one) => [one.entry, one]));

  return {
    paths: [...ownPaths(pages, content, settings), ...sitePages.map((page) => decodePath(page.path)), ...patterns],
    judge(path) {
      if (workshop.outputs.output.isStatic(path)) return "alive";
      const mayBeWrittenLater = othersWriteFiles && /\.(xml|json|txt|webmanifest)$/.test(path);
      return mayBeWrittenLater || openEnded.some((start) => path.startsWith(start)) ? "unchecked" : "dead";
    },
    hasId: async (entry, id) => (await finished.get(entry)?.html())?.includes(` id="${id}"`) ?? false,
  };
}

function takenPages(args: NodePluginArgs, { pages }: Run): Problem[] {
  const foreign = [...gatsbyState(args).pages.values()].filter((page) => !page.context.mdBlog);
  const byPath = new Map(foreign.map((page) => [pathKey(page.path), page]));
  return pages.flatMap(({ path, template, file }): Problem[] => {
    const winner = byPath.get(pathKey(path));
    // A site's own 404 page is what one expects, and no clash.
    if (!winner || template === "not-found") return [];
    return [
      {
        severity: "warning",
        kind: "url-taken",
        file: file ?? winner.component.replace(/\?.*/, ""),
        message: `the site's own page at ${path} is kept, and the blog's is left out`,
        fix: file ? "Set another `slug`." : 'To have both, move the blog with the option basePath: "/blog".',
      },
    ];
  });
}

/** The problems that show only once the site's own pages are known. */
export async function checkSite(args: NodePluginArgs, run: Run): Promise<void> {
  const { settings, plugins, report } = run.workshop.outputs;
  const examinations = run.entries.map((one) => one.examination);
  const links = await checkLinks(examinations, linkTargets(args, run));
  [...links.problems, ...takenPages(args, run)].forEach(report);
  await checkShadows({ settings, plugins, report });
  if (!settings.siteUrl) {
    report({
      severity: "warning",
      kind: "no-site-url",
      message: "siteMetadata.siteUrl is not set, so there are no feeds, no sitemap and no canonical URLs",
      fix: 'Add siteUrl: "https://example.com" to siteMetadata in your gatsby-config.',
    });
  }
}
