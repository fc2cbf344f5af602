import type { Element, Root } from "hast";
import { parseSrcset, stringifySrcset } from "srcset";
import type { Usage } from "../../references/types.js";
import { attribute } from "../tree/elements.js";

const URL_PROPERTIES = new Map<string, Record<string, Usage>>(
  Object.entries<Record<string, Usage>>({
    a: { href: "link" },
    area: { href: "link" },
    audio: { src: "link" },
    embed: { src: "link" },
    iframe: { src: "link" },
    img: { src: "image", srcSet: "image" },
    link: { href: "link" },
    object: { data: "link" },
    param: { value: "link" },
    script: { src: "link" },
    source: { src: "link", srcSet: "image" },
    track: { src: "link" },
    video: { src: "link", poster: "image" },
  }),
);

/** An attribute that holds one URL, or, as `srcset`, several. */
export interface UrlAttribute {
  property: string;
  usage: Usage;
  /** As the author typed them. */
  urls: string[];
  /** Writes new URLs, in the same order. `undefined` leaves one as it is. */
  replace(urls: (string | undefined)[]): void;
}

/** Most `<param>`s are settings, such as `autoplay=true`. */
function isSetting(element: Element): boolean {
  if (element.tagName !== "param") return false;
  const namesFile = /^(movie|src|url|filename|data)$/i.test(attribute(element, "name") ?? "");
  return !namesFile && !/^[^=]+\.[a-z][a-z\d]{1,4}([?#]|$)/i.test(attribute(element, "value") ?? "");
}

export function typedUrl(url: string, tree: Root): string {
  return tree.data?.typedUrls?.get(url) ?? url.trim();
}

export function urlAttributes(element: Element, tree: Root): UrlAttribute[] {
  const properties = URL_PROPERTIES.get(element.tagName);
  const isFootnoteLink = (element.properties.dataFootnoteRef ?? element.properties.dataFootnoteBackref) !== undefined;
  if (!properties || isFootnoteLink || isSetting(element)) return [];
  return Object.entries(properties).flatMap(([property, usage]): UrlAttribute[] => {
    const value = attribute(element, property);
    if (!value) return [];
    const set = (text: string): void => void (element.properties[property] = text);
    if (property !== "srcSet") {
      return [{ property, usage, urls: [typedUrl(value, tree)], replace: ([url]) => set(url ?? value) }];
    }
    const candidates = parseSrcset(value);
    const replace: UrlAttribute["replace"] = (urls) => {
      if (urls.some(Boolean)) set(stringifySrcset(candidates.map((one, at) => ({ ...one, url: urls[at] ?? one.url }))));
    };
    return [{ property, usage, urls: candidates.map(({ url }) => url), replace }];
  });
}
