import fs from "node:fs";
import { runInBackground } from "../../background/jobs.js";
import type { Entry } from "../../content/entry.js";
import { digestOf } from "../../fs/digest.js";
import { memoized } from "../../fs/memoize.js";
import { LOOKS } from "../../looks/index.js";
import { describeError } from "../../problems/problem.js";
import type { Image } from "../../schema/results.js";
import { encodePath } from "../../urls/paths.js";
import { paletteOf } from "../palette.js";
import { loadSiteFonts } from "../site-fonts.js";
import type { OutputContext } from "../types.js";
import { drawable as drawableIn, hintAtFonts } from "./card-text.js";
import { CARD_HEIGHT, CARD_WIDTH, WEIGHTS, type Card, type CardFonts, type CardJob } from "./card.js";

const DRAW_PROCESS = new URL("draw-process.js", import.meta.url);

type Site = Pick<OutputContext["site"], "title" | "description">;

/** `site` is for a page in a language that has its own title and description. */
export interface SocialCards {
  /** The entry's card, or the site's if the fonts lack the title's script. Null when cards are off. */
  forEntry(entry: Entry, displayDate: string | null, site?: Site): Image | null;
  forSite(site?: Site): Image | null;
  /** For a section's list, or one that has an introduction. */
  forList(list: Site, site: Site): Image | null;
  /** Hints at `socialCards.fonts` if a title needs it. */
  checkTitles(entries: Entry[]): void;
  /** Draws, in the background, the cards that were asked for and do not exist. */
  finish(): Promise<void>;
}

export function createSocialCards({ settings, site: mainSite, output, report }: OutputContext): SocialCards {
  const palette = paletteOf(settings);
  const layout = LOOKS[settings.look].card;
  const host = settings.siteUrl ? new URL(settings.siteUrl).host : "";
  const folder = `${settings.basePath}social-cards/`;
  const temp = output.fileOf(`${folder}drawing.tmp`);
  const fonts = loadSiteFonts(settings, report);
  const drawable = (text: string): string => drawableIn(text, fonts);
  const missing = new Map<string, { card: Card; fonts: CardFonts }>();
  let drawing = Promise.resolve();
  // Most cards share their heading and their authors.
  const drawables = new Map<string, string>();
  const shared = (text: string): string => memoized(drawables, text, () => drawable(text));

  function imageOf(card: Card, alt: string): Image {
    const files: CardFonts = { heading: [], title: [], footer: [] };
    const digests: string[] = [];
    for (const part of ["heading", "title", "footer"] as const) {
      const needed = fonts.filesFor(card[part], WEIGHTS[part]) ?? [];
      files[part] = needed.map(({ file }) => file);
      digests.push(...needed.map(({ digest }) => digest));
    }
    const path = `${folder}${digestOf(layout.design, palette, card, ...digests)}.png`;
    output.claim(path);
    if (!output.exists(path)) missing.set(path, { card, fonts: files });
    const src = settings.assetPrefix + encodePath(path);
    return { src, srcSet: null, sources: [], width: CARD_WIDTH, height: CARD_HEIGHT, alt };
  }

  function forSite(site: Site = mainSite): Image | null {
    if (!settings.socialCards) return null;
    const title = drawable(site.title);
    return imageOf({ heading: title && host, title: title || host, footer: drawable(site.description) }, site.title);
  }

  function forList(list: Site, site: Site): Image | null {
    const title = drawable(list.title);
    if (!settings.socialCards || !title) return forSite(site);
    if (list.title === site.title) return forSite({ ...list, description: list.description || site.description });
    return imageOf({ heading: shared(site.title) || host, title, footer: drawable(list.description) }, list.title);
  }

  function forEntry(entry: Entry, displayDate: string | null, site: Site = mainSite): Image | null {
    if (entry.introduces) return forList({ title: entry.title, description: entry.summary ?? "" }, site);
    if (!settings.socialCards) return null;
    const title = drawable(entry.title);
    if (!title) return forSite(site);
    const authors = entry.authors.join(", ") || (mainSite.author ?? "");
    const footer = [displayDate ?? "", authors].map(shared).filter(Boolean).join(" · ");
    return imageOf({ heading: shared(site.title) || host, title, footer }, entry.title);
  }

  async function drawMissing(): Promise<void> {
    const wanted = [...missing].filter(([path]) => !output.exists(path));
    missing.clear();
    // A killed run may have left a card half written.
    if (fs.existsSync(temp)) fs.rmSync(temp);
    if (wanted.length === 0) return;
    try {
      const cards = wanted.map(([path, content]) => ({ file: output.fileOf(path), ...content }));
      await runInBackground(DRAW_PROCESS, (): CardJob => ({ palette, layout, temp, cards }));
    } catch (error) {
      report({
        severity: "warning",
        kind: "social-cards-failed",
        message: `social cards could not be drawn: ${describeError(error)}`,
        fix: "Check that `public` can be written to, or set `socialCards: false`.",
      });
    }
  }

  const finish = (): Promise<void> => (drawing = drawing.then(drawMissing));
  const checkTitles = (entries: Entry[]): void => hintAtFonts(entries, settings, fonts, report);
  return { forEntry, forSite, forList, checkTitles, finish };
}
