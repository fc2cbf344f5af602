import fs from "node:fs";
import { runInBackground } from "../../background/jobs.js";
import type { Entry } from "../../content/entry.js";
import { digestOf } from "../../fs/digest.js";
import { memoized } from "../../fs/memoize.js";
import { LOOKS } from "../../looks/index.js";
import { describeError } from "../../problems/problem.js";
import type { Image } from "../../schema/results.js";
import { encodePath } from "../../urls/paths.js";
import { canDraw } from "../font.js";
import { paletteOf } from "../palette.js";
import type { OutputContext } from "../types.js";
import { CARD_HEIGHT, CARD_WIDTH, type Card, type CardJob } from "./card.js";

const DRAW_PROCESS = new URL("draw-process.js", import.meta.url);

/** More characters than a card has room for. */
const LONGEST_TEXT = 400;

const EMOJI_OR_INVISIBLE =
  /[\u2600-\u27bf\p{Extended_Pictographic}\p{Emoji_Modifier}\p{RI}\p{Cc}\p{Cf}]|\p{VS}|\u20e3/gu;

/** The fonts lack these, and a title that has one needs it. */
const KEY_NAMES: Record<string, string> = {
  "⌘": "Cmd",
  "⌥": "Option",
  "⇧": "Shift",
  "⌃": "Ctrl",
  "⏎": "Enter",
  "⌫": "Delete",
  "⎋": "Esc",
};

type Site = Pick<OutputContext["site"], "title" | "description">;

/** `site` is for a page in a language that has its own title and description. */
export interface SocialCards {
  /** The entry's card, or the site's if the font lacks the title's script. Null when cards are off. */
  forEntry(entry: Entry, displayDate: string | null, site?: Site): Image | null;
  forSite(site?: Site): Image | null;
  /** For a section's list, or one that has an introduction. */
  forList(list: Site, site: Site): Image | null;
  /** Draws, in the background, the cards that were asked for and do not exist. */
  finish(): Promise<void>;
}

function spellSymbol(sign: string, at: number, text: string): string {
  const key = KEY_NAMES[sign];
  const next = text.charAt(at + 1);
  if (key) return KEY_NAMES[next] || /[\p{L}\p{N}]/u.test(next) ? `${key}+` : key;
  if (sign === "≠") return "!=";
  return canDraw(sign) ? sign : " ";
}

/** The text without its emoji and the symbols that the fonts lack, or nothing if they lack one of its letters. */
function drawable(text: string): string {
  const words = text
    .normalize("NFC")
    .replace(/\s+/g, " ")
    .replace(/[\u2010\u2011]/g, "-")
    .replace(/[→⇒⟶➔➜➡]/g, "›")
    .replace(/[←⇐⟵]/g, "‹")
    .replace(EMOJI_OR_INVISIBLE, (sign) => (/[©®™]/.test(sign) ? sign : ""))
    .replace(/\p{S}/gu, spellSymbol)
    .replace(/ {2,}/g, " ")
    .trim();
  const shown = [...words].slice(0, LONGEST_TEXT).join("");
  return canDraw(shown) ? shown : "";
}

export function createSocialCards({ settings, site: mainSite, output, report }: OutputContext): SocialCards {
  const palette = paletteOf(settings);
  const layout = LOOKS[settings.look].card;
  const host = settings.siteUrl ? new URL(settings.siteUrl).host : "";
  const folder = `${settings.basePath}social-cards/`;
  const temp = output.fileOf(`${folder}drawing.tmp`);
  const missing = new Map<string, Card>();
  let drawing = Promise.resolve();
  // Most cards share their heading and their authors.
  const drawables = new Map<string, string>();
  const shared = (text: string): string => memoized(drawables, text, () => drawable(text));

  function imageOf(card: Card, alt: string): Image {
    const path = `${folder}${digestOf(layout.design, palette, card)}.png`;
    output.claim(path);
    if (!output.exists(path)) missing.set(path, card);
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
      const cards = wanted.map(([path, card]) => ({ file: output.fileOf(path), card }));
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
  return { forEntry, forSite, forList, finish };
}
