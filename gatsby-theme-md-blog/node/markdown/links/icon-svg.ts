import { icon, type AbstractElement } from "@fortawesome/fontawesome-svg-core";
import type { Element } from "hast";
import { toHtml } from "hast-util-to-html";
import { s } from "hastscript";
import type { LinkIconSites, SitePattern } from "../../options/default-link-icons.js";
import { findIcon } from "../../options/icons.js";
import { hostOf } from "./hosts.js";

const drawings = new Map<string, AbstractElement | undefined>();

function matches(pattern: SitePattern, url: string, host: string | undefined): boolean {
  // Unlike `test`, `search` ignores the `lastIndex` that a global RegExp keeps between calls.
  if (typeof pattern !== "string") return url.search(pattern) >= 0;
  const site = pattern.toLowerCase();
  return host !== undefined && (host === site || host.endsWith(`.${site}`));
}

function draw(name: string): AbstractElement | undefined {
  if (!drawings.has(name)) {
    const definition = findIcon(name);
    drawings.set(name, definition && icon(definition).abstract[0]);
  }
  return drawings.get(name);
}

/** The icon of the first of `sites` that a URL matches. */
export function iconElement(url: string, sites: LinkIconSites): Element | undefined {
  const host = hostOf(url);
  const name = Object.keys(sites).find((name) => [sites[name] ?? []].flat().some((site) => matches(site, url, host)));
  const drawing = name === undefined ? undefined : draw(name);
  if (!drawing) return undefined;
  const { viewBox, "data-icon": dataIcon } = drawing.attributes as Record<string, string>;
  return s(
    "svg",
    { className: "md-blog-link-icon", ariaHidden: "true", width: "1em", height: "1em", viewBox, dataIcon },
    drawing.children?.map(({ tag, attributes }) => s(tag, attributes as Record<string, string>)),
  );
}

/** `iconElement`, as inline SVG. */
export function iconFor(url: string, sites: LinkIconSites): string | undefined {
  const element = iconElement(url, sites);
  return element && toHtml(element);
}
