import type { FeedRoute } from "../blog/plan-types.js";
import type { HeadLink } from "../schema/results.js";
import { pageHref } from "../urls/paths.js";
import { fixedPaths } from "../urls/theme-paths.js";
import { FEED_FORMATS, feedPluginAt, feedTitle } from "./feeds/formats.js";
import { writeIcons, type Icon } from "./icons/write-icons.js";
import { paletteOf } from "./palette.js";
import { pluginNamed } from "./site-owned.js";
import type { OutputContext } from "./types.js";

const ICON_TYPES: Record<string, string> = { svg: "image/svg+xml", png: "image/png", ico: "image/x-icon" };

const typeOf = (icon: Icon): string | null => ICON_TYPES[icon.path.slice(-3)] ?? null;
const sizesOf = ({ size }: Icon): string | null => (size ? `${size}x${size}` : null);

function link({ settings }: OutputContext, rel: string, path: string, rest: Partial<HeadLink> = {}): HeadLink {
  return { rel, href: pageHref(path, settings), type: null, title: null, sizes: null, ...rest };
}

/** Those of these files that are in `static`: beside the blog, else at the site's root. */
function inStatic({ settings, output }: OutputContext, names: string[]): string[] {
  return names.flatMap((name) => [settings.basePath + name, `/${name}`].find((path) => output.isStatic(path)) ?? []);
}

async function siteIcons(context: OutputContext): Promise<Icon[]> {
  const favicons = inStatic(context, ["favicon.ico", "favicon.png", "favicon.svg"]);
  if (favicons.length === 0 || context.settings.siteMetadata.icon) return writeIcons(context);
  return [
    ...favicons.map((path): Icon => ({ path, use: "icon" })),
    ...inStatic(context, ["apple-touch-icon.png"]).map((path): Icon => ({ path, use: "apple-touch-icon" })),
  ];
}

async function writeManifest(context: OutputContext, icons: Icon[]): Promise<string> {
  const { settings, site, output } = context;
  const [own] = inStatic(context, ["manifest.webmanifest", "site.webmanifest", "manifest.json"]);
  if (own) return own;
  const { background } = paletteOf(settings);
  const manifest = {
    name: site.title,
    description: site.description || undefined,
    lang: settings.locale,
    start_url: pageHref(fixedPaths(settings).home, settings),
    display: "minimal-ui",
    background_color: background,
    theme_color: background,
    icons: icons
      .filter(({ use, size }) => use === "manifest" || !size)
      .map((icon) => ({ src: pageHref(icon.path, settings), type: typeOf(icon), sizes: sizesOf(icon) ?? "any" })),
  };
  const path = `${settings.basePath}manifest.webmanifest`;
  await output.write(path, `${JSON.stringify(manifest, null, 2)}\n`);
  return path;
}

/** Writes the icons and the web manifest, unless the site has its own. Returns the links to them. */
export async function writeSiteFiles(context: OutputContext): Promise<HeadLink[]> {
  // The site's plugins put their own links into every page.
  const manifestPlugin = pluginNamed(context, /manifest/);
  const { icon, icons: listed } = manifestPlugin?.pluginOptions ?? {};
  const icons = icon || listed || pluginNamed(context, /favicon/) ? [] : await siteIcons(context);
  return [
    ...icons
      .filter(({ use }) => use !== "manifest")
      .map((icon) => link(context, icon.use, icon.path, { type: typeOf(icon), sizes: sizesOf(icon) })),
    ...(manifestPlugin ? [] : [link(context, "manifest", await writeManifest(context, icons))]),
  ];
}

/** The links to these feeds of a blog of this title. A feed plugin of the site's adds its own. */
export function feedLinks(context: OutputContext, feeds: FeedRoute[], blogTitle: string): HeadLink[] {
  return feeds
    .filter(({ path }) => !feedPluginAt(context, path))
    .map((feed) => {
      const { name, type } = FEED_FORMATS[feed.format];
      return link(context, "alternate", feed.path, { type, title: `${feedTitle(feed, blogTitle)} (${name})` });
    });
}
