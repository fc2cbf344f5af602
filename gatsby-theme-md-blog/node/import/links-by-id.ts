import path from "node:path";
import { withSlashes } from "../fs/folders.js";
import { encodePath } from "../urls/paths.js";
import type { MappedLink } from "./links.js";
import type { CmsPost } from "./record.js";

const NO_HOST = "https://old.invalid/";

const parsed = (url: string): URL | undefined => (URL.canParse(url, NO_HOST) ? new URL(url, NO_HOST) : undefined);

const hostOf = ({ host }: URL): string => host.replace(/^www\./, "");

/** Leads WordPress's `/?p=2` and `/?page_id=2`, which no static host can redirect, to the file of that post. */
export function linksById(files: Map<CmsPost, string>): (url: string, from: string) => MappedLink | undefined {
  const byId = new Map([...files].flatMap(([{ id }, file]) => (id ? [[id, file] as const] : [])));
  const addresses = [...files.keys()].flatMap(({ oldUrls, guid = "" }) =>
    [...oldUrls, guid].flatMap((url) => parsed(url) ?? []),
  );
  const hosts = new Set([new URL(NO_HOST), ...addresses].map(hostOf));

  return (written, from) => {
    const url = byId.size ? parsed(written) : undefined;
    const id = url?.searchParams.get("p") ?? url?.searchParams.get("page_id");
    if (!url || !id || !/\/(index\.php)?$/.test(url.pathname) || !hosts.has(hostOf(url))) return undefined;
    const file = byId.get(id);
    if (!file) return { url: written, unmapped: "no imported post or page has that id" };
    return { url: encodePath(withSlashes(path.relative(path.dirname(from), file))) + url.hash };
  };
}
