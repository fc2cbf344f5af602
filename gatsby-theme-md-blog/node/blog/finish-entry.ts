import fs from "node:fs/promises";
import type { Root } from "mdast";
import type { Entry } from "../content/entry.js";
import { imageSize } from "../files/image-size.js";
import { lazily } from "../files/memoize.js";
import { remember } from "../files/store.js";
import { stringsFor } from "../locales/strings.js";
import type { RenderContext, Rendered, RenderHost } from "../markdown/contract.js";
import { inspect } from "../markdown/inspect.js";
import type { Parse } from "../markdown/parser/parser.js";
import { digest } from "../options/digest.js";
import type { PublishedEntry } from "../outputs/contract.js";
import type { Image } from "../schema/results.js";
import { pageUrl } from "../urls/paths.js";
import { displayDate } from "./display-date.js";
import { examine, type Examination } from "./examine.js";
import { download, locateImage, opensWith, showImage, withAbsoluteSrc, type FeaturedImage } from "./featured-image.js";
import { readHtml, renderOnce, type Body } from "./render-cache.js";
import type { Workshop } from "./workshop.js";

/** An entry with its body rendered and its files published. */
export interface FinishedEntry extends PublishedEntry {
  body: Body;
  examination: Examination;
  cover: FeaturedImage | undefined;
  socialImage: FeaturedImage | undefined;
  coverImage: Image | null;
  bodyHasCover: boolean;
}

function hostFor(entry: Entry, workshop: Workshop): RenderHost {
  const { blog, publisher, store, report } = workshop;
  return {
    resolve: (reference, usage) => blog.resolve(reference, entry, usage),
    publishFile: (file) => publisher.publishFile(file),
    publishImage: (file, width) => publisher.publishImage(file, width),
    imageSize: (file) => imageSize(file, blog.index, store),
    fetchText: async (url, line) => {
      const file = await download(url, "any", { file: entry.file, line }, workshop);
      return file && fs.readFile(file, "utf8");
    },
    report,
  };
}

export async function finishEntry(
  entry: Entry,
  workshop: Workshop,
  parse: Parse,
  render: (context: RenderContext, parsed: () => Root) => Promise<Rendered>,
): Promise<FinishedEntry> {
  const { blog, store, publisher, cards, metadata } = workshop;
  const { settings } = blog;
  const { file } = entry;
  const lang = entry.lang ?? settings.locale;
  const version = digest([workshop.version, entry]);

  const parsed = lazily(() => parse(entry.body));
  const inspection = await remember(store, `inspection ${file}`, version, () => inspect(entry, settings, parsed));
  const examination = await examine(entry, inspection, blog, store);
  const body = await renderOnce(store, {
    file,
    version,
    host: hostFor(entry, workshop),
    render: (host) => render({ entry, settings, strings: stringsFor(lang, settings), host }, parsed),
  });

  const cover = await locateImage(entry.cover, entry, workshop);
  const socialImage = (await locateImage(entry.socialImage, entry, workshop)) ?? cover;
  const shareImage =
    (await showImage(socialImage, (image) => publisher.publishShareImage(image))) ??
    cards.forEntry(entry, displayDate(entry.date, lang));

  return {
    entry,
    lang,
    body,
    examination,
    cover,
    socialImage,
    url: pageUrl(entry.path, settings),
    summary: entry.summary ?? body.opening,
    authors: entry.authors.length || !metadata.author ? entry.authors : [metadata.author.name],
    coverImage: await showImage(cover, (image) => publisher.publishImage(image)),
    bodyHasCover: opensWith(cover, inspection, entry, blog),
    shareImage: withAbsoluteSrc(shareImage, settings),
    htmlDigest: body.htmlDigest,
    html: () => readHtml(store, body.htmlDigest),
  };
}
