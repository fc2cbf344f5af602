import type { CheckedReferences } from "../blog/check-references.js";
import { displayDate } from "../blog/display-date.js";
import { LOOKS } from "../looks/index.js";
import type { PublishedEntry } from "../outputs/types.js";
import { pageUrl } from "../urls/paths.js";
import type { Run } from "./context.js";
import { locateImage, opensWith, showImage, withAbsoluteSrc, type FeaturedImage } from "./featured-image.js";
import type { LinkedEntry } from "./link.js";
import { readHtml, type Body } from "./render-cache.js";
import { settleHints } from "./settle-hints.js";

/** An entry with its body rendered and its files published. */
export interface FinishedEntry extends PublishedEntry {
  body: Body;
  checked: CheckedReferences;
  cover: FeaturedImage | undefined;
  socialImage: FeaturedImage | undefined;
}

/** Publishes an entry's cover and share image, and gives all that its node, its page and the feeds need. */
export async function publish(
  { entry, collected, checked }: LinkedEntry,
  body: Body,
  run: Run,
): Promise<FinishedEntry> {
  const { blog, store, publisher, cards, metadata, report } = run;
  const { settings } = blog;
  const lang = entry.lang ?? settings.locale;
  const html = (): Promise<string> => readHtml(store, body.htmlDigest);
  [...checked.problems, ...(await settleHints({ entry, collected }, blog, html))].forEach(report);

  const cover = await locateImage(entry.cover, entry, run);
  const socialImage = (await locateImage(entry.socialImage, entry, run)) ?? cover;
  // Together, as they are often one photo, which is then decoded once.
  const [coverImage, ownShareImage] = await Promise.all([
    showImage(cover, (image) => publisher.publishImage(image, LOOKS[settings.look].coverWidth)),
    showImage(socialImage, (image) => publisher.publishShareImage(image)),
  ]);
  const shareImage = ownShareImage ?? cards.forEntry(entry, displayDate(entry.date, lang), blog.plan.editionOf(entry));

  return {
    entry,
    lang,
    body,
    checked,
    cover,
    socialImage,
    url: pageUrl(entry.path, settings),
    summary: entry.summary ?? body.opening,
    authors: entry.authors.length || !metadata.author ? entry.authors : [metadata.author.name],
    coverImage,
    bodyHasCover: opensWith(cover, collected, entry, blog),
    shareImage: withAbsoluteSrc(shareImage, settings),
    htmlDigest: body.htmlDigest,
    html,
  };
}
