import type { Settings } from "../../options/settings.js";
import { applyTrailingSlash, decodePath } from "../../urls/paths.js";
import type { Field } from "../fields/lookup.js";
import { Unreadable, type Warn } from "../unreadable.js";
import { safeSegment } from "./slugs.js";

export type PathSettings = Pick<Settings, "basePath" | "trailingSlash" | "permalink" | "siteUrl">;

export function assertInSite(url: string, { key, line }: Field): void {
  if (!decodePath(url).split(/[/\\]/).includes("..")) return;
  const fix = "Write the path from the site's root, with no ../ in it.";
  throw new Unreadable({ kind: "invalid-url", line, message: `${key} "${url}" leaves the site`, fix });
}

/** Gatsby writes a path that ends in `.html` as that file, and any other as a folder. */
export function finishPath(path: string, settings: PathSettings): string {
  return /\.html?$/i.test(path) ? path : applyTrailingSlash(path, settings);
}

function withoutOwnHost(url: string, { siteUrl }: PathSettings): string {
  const [origin = "", host] = /^(?:https?:)?\/\/([^/]+)/i.exec(url) ?? [];
  return siteUrl && host?.toLowerCase() === new URL(siteUrl).host ? url.slice(origin.length) || "/" : url;
}

/** The path for a URL that a file spells out, from the site's root; none, with a warning, if no page can be there. */
export function writtenPath(url: string, field: Field, settings: PathSettings, warn: Warn): string | undefined {
  assertInSite(url, field);
  const complain = (cause: string): void =>
    warn({ kind: "invalid-url", line: field.line, message: `${field.key} "${url}" ${cause}` });
  const local = withoutOwnHost(url, settings);
  const isElsewhere = /^([a-z]+:)?\/\//i.test(local);
  if (isElsewhere || /^[^?]*\?.*=/.test(local)) {
    complain(
      isElsewhere
        ? "is on another site, and is ignored"
        : "has a query, which a static host cannot serve, and is ignored",
    );
    return undefined;
  }
  const segments = decodePath(local)
    .normalize("NFC")
    .split(/[/\\]/)
    .filter((segment) => segment && segment !== ".");
  const safe = segments.map(safeSegment).filter(Boolean);
  const path = finishPath(`/${safe.join("/")}${safe.length && local.endsWith("/") ? "/" : ""}`, settings);
  if (safe.join("/") !== segments.join("/")) complain(`cannot be a file's name on every system, so ${path} is used`);
  return path;
}
