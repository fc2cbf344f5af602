import type { Settings } from "../options/settings.js";

// A "path" in this theme runs from the site's root, has no `pathPrefix`, and is not percent-encoded.

type Hosting = Pick<Settings, "siteUrl" | "pathPrefix">;

/** Gatsby's own rule, so that pages, canonical URLs, feeds and checks all agree with it. */
export function applyTrailingSlash(path: string, { trailingSlash }: Pick<Settings, "trailingSlash">): string {
  if (path === "/") return path;
  const bare = path.replace(/\/$/, "");
  if (/\.(html|json|js|map|txt|xml|pdf)$/.test(path)) return path;
  if (trailingSlash === "always") return `${bare}/`;
  return trailingSlash === "never" ? bare : path;
}

/** Equal for two paths that a static host serves from one file. */
export function pathKey(path: string): string {
  return (
    path
      .normalize("NFC")
      .replace(/\/index\.html$/, "")
      .replace(/\/+$/, "") || "/"
  );
}

export function encodePath(path: string): string {
  return encodeURI(path.toWellFormed()).replace(/[?#]/g, encodeURIComponent);
}

/** Decodes what is validly percent-encoded and keeps the rest. */
export function decodePath(url: string): string {
  return url.replace(/(%[\da-f]{2})+/gi, (run) => {
    try {
      return decodeURIComponent(run);
    } catch {
      return run;
    }
  });
}

/** What an `href` to a page holds. */
export function pageHref(path: string, { pathPrefix }: Pick<Settings, "pathPrefix">): string {
  return pathPrefix + encodePath(path);
}

/** Makes an `href` or `src` that already has its prefix absolute. It stays as it is with no `siteUrl`. */
export function absoluteHref(href: string, { siteUrl, pathPrefix }: Hosting): string {
  if (!siteUrl || !href.startsWith("/") || href.startsWith("//")) return href;
  // People write `siteUrl` both with and without the prefix.
  const { origin, pathname } = new URL(siteUrl);
  return (
    (pathPrefix && pathname.endsWith(pathPrefix) ? origin + pathname.slice(0, -pathPrefix.length) : siteUrl) + href
  );
}

/** The path that an absolute URL leads to, if that is in this site, by http or https. */
export function pathOfUrl(url: string, hosting: Hosting): string | undefined {
  const withoutScheme = (text: string): string => text.replace(/^https?:|[?#].*/gis, "");
  const [home, address] = [withoutScheme(pageUrl("/", hosting)), withoutScheme(url)];
  return hosting.siteUrl && address.startsWith(home) ? decodePath(address.slice(home.length - 1)) : undefined;
}

/** The canonical URL of a page. */
export function pageUrl(path: string, hosting: Hosting): string {
  return absoluteHref(pageHref(path, hosting), hosting);
}
