import type { NodePluginArgs } from "gatsby";
import { checkLinks, type LinkTargets } from "../blog/check-links.js";
import { yieldsToSite } from "../blog/routes.js";
import { THEME } from "../fs/theme-name.js";
import type { Problem } from "../problems/problem.js";
import { checkShadows } from "../shadows/check-shadows.js";
import { decodePath, pathKey } from "../urls/paths.js";
import { checkPathPrefix } from "./check-path-prefix.js";
import type { SourcedBlog } from "./context.js";
import { gatsbyState } from "./internals/state.js";

function linkTargets(args: NodePluginArgs, { blog, outputs, entries }: SourcedBlog): LinkTargets {
  const { plan, content } = blog;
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
    paths: [...plan.routes.map((route) => route.path), ...sitePages.map((page) => decodePath(page.path)), ...patterns],
    translations: content.translations,
    judge(path) {
      if (outputs.output.isStatic(path)) return "alive";
      const mayBeWrittenLater = othersWriteFiles && /\.(xml|json|txt|webmanifest)$/.test(path);
      return mayBeWrittenLater || openEnded.some((start) => path.startsWith(start)) ? "unchecked" : "dead";
    },
    hasId: async (entry, id) => (await finished.get(entry)?.html())?.includes(` id="${id}"`) ?? false,
  };
}

function takenPages(args: NodePluginArgs, { blog }: SourcedBlog): Problem[] {
  const foreign = [...gatsbyState(args).pages.values()].filter((page) => !page.context.mdBlog);
  const byPath = new Map(foreign.map((page) => [pathKey(page.path), page]));
  return blog.plan.pages.flatMap((page): Problem[] => {
    const { path, template, entry } = page;
    const winner = byPath.get(pathKey(path));
    // A site's own 404 page is what one expects, and no clash.
    if (!winner || template === "not-found" || yieldsToSite(page)) return [];
    return [
      {
        severity: "warning",
        kind: "url-taken",
        file: entry?.file ?? winner.component.replace(/\?.*/, ""),
        message: `the site's own page at ${path} is kept, and the blog's is left out`,
        fix: entry ? "Set another `slug`." : 'To have both, move the blog with the option basePath: "/blog".',
      },
    ];
  });
}

/** The problems that show only once the site's own pages are known. */
export async function checkSite(args: NodePluginArgs, run: SourcedBlog): Promise<void> {
  const { settings, plugins, report } = run.outputs;
  const checked = run.entries.map((one) => one.checked);
  const links = await checkLinks(checked, linkTargets(args, run));
  [...links.problems, ...takenPages(args, run)].forEach(report);
  checkPathPrefix([...gatsbyState(args).pages.values()], settings).forEach(report);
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
