import { GUID, type MediaTable } from "./media-table.js";

export interface LinkRules {
  /** Prefixes and what replaces them. */
  rewrites: [string, string][];
  media: MediaTable;
}

export interface MappedLink {
  url: string;
  /** The size that the CMS was asked to serve. */
  width?: string;
  height?: string;
  /** Why the link still points into the CMS. */
  unmapped?: string;
}

export type MapLink = (url: string) => MappedLink;

const BY_GUID = new RegExp(
  `(?:^|(?:^|/)get(?:media|attachment|file|image)/|/Get\\w*File\\.aspx\\?(?:.*&)?\\w*guid=)(${GUID.source})(?![\\w.-])`,
  "i",
);
const WORDPRESS_UPLOAD = /\/wp-content\/uploads\/|\.files\.wordpress\.com\//;
const SIZE_KEYS = { width: /[?&](?:width|w|maxsidesize)=(\d+)/i, height: /[?&](?:height|h)=(\d+)/i };

const fromRoot = (url: string): string => url.replace(/^\/?~\//, "/");

function rewritten(url: string, { rewrites }: LinkRules): string | undefined {
  const longestFirst = rewrites.toSorted(([one], [other]) => other.length - one.length);
  for (const [from, to] of longestFirst) {
    const match = [url, fromRoot(url)].find((spelling) => spelling.startsWith(from));
    if (match === undefined) continue;
    const rest = match.slice(from.length);
    // `https://old.example=/` must not make `//about`, which names a host.
    return to + (to.endsWith("/") ? rest.replace(/^\//, "") : rest) || "/";
  }
  return undefined;
}

/** A file on a static host has no use for a query. The size that it asked for is returned separately. */
function asFile(url: string, original: string): MappedLink {
  const [hash = ""] = /#.*/.exec(original) ?? [];
  const [width, height] = [SIZE_KEYS.width, SIZE_KEYS.height].map((key) => key.exec(original)?.[1]);
  return { url: url.replace(/[?#].*/, "") + hash, width, height };
}

export function mapLink(url: string, rules: LinkRules): MappedLink {
  const guid = BY_GUID.exec(url)?.[1]?.toLowerCase();
  const path = rules.media.get(guid ?? "");
  if (path) return asFile(rewritten(path, rules) ?? fromRoot(path), url);
  const moved = rewritten(url, rules);
  if (BY_GUID.test(moved ?? url)) return { url, unmapped: "its GUID is not in the --media file" };
  if (moved === undefined && WORDPRESS_UPLOAD.test(url)) {
    return { url, unmapped: "no --rewrite covers this upload" };
  }
  const mapped = moved ?? fromRoot(url);
  const isLocalImage = mapped !== url && /^(?!\w+:|\/\/)[^?#]*\.(jpe?g|png|gif|webp|avif|svg)\?/i.test(mapped);
  return isLocalImage ? asFile(mapped, url) : { url: mapped };
}
