import fs from "node:fs";
import { describe, expect, it } from "vitest";
// Compiled, because the cards are drawn by a process that runs plain JavaScript.
import { createSocialCards } from "../../gatsby-theme-md-blog/dist/outputs/social-cards/index.js";
import { loadSharp } from "../../gatsby-theme-md-blog/node/assets/images/sharp.js";
import { clampLines, wrapLines } from "../../gatsby-theme-md-blog/node/outputs/social-cards/wrap-lines.js";
import { writeFiles } from "../support/folders.js";
import { HOSTILE, tempBlog } from "../unit/outputs/blog.js";

const sharp = await loadSharp();

async function cardsOf(site = {}) {
  const blog = tempBlog(site);
  const cards = createSocialCards(blog.context);
  const cardFor = (title: string, date = "2 January 2020") => cards.forEntry(blog.post("a", { title }).entry, date)!;
  return { ...blog, cards, cardFor };
}

describe("a social card", () => {
  it("is 1200x630, with the title inside its margins however long that is", async () => {
    const { cards, cardFor, context } = await cardsOf({
      options: { socialCards: { background: "#fff", color: "#000" } },
    });
    const titles = ["Hi", HOSTILE, "many words ".repeat(500), "W".repeat(300), "Привет, Ελλάδα, Việt Nam, Łódź"];
    const images = titles.map((title) => cardFor(title));
    await cards.finish();
    for (const { src } of images) {
      const file = context.output.fileOf(src);
      const darkest = async (left: number, top: number, width: number, height: number) =>
        (await sharp(file).extract({ left, top, width, height }).greyscale().raw().toBuffer()).reduce((a, b) =>
          Math.min(a, b),
        );
      expect(await sharp(file).metadata()).toMatchObject({ format: "png", width: 1200, height: 630 });
      expect(await darkest(96, 170, 1000, 310)).toBeLessThan(20);
      expect(await darkest(1120, 0, 80, 590)).toBeGreaterThan(235);
      expect(await darkest(0, 496, 1200, 16)).toBeGreaterThan(200);
    }
  });

  it("has the colours of the option, in a PNG that a strict decoder accepts", async () => {
    const socialCards = { background: "#10231f", color: "#FED", accent: "#7fd0c4" };
    const { cards, cardFor, context } = await cardsOf({ options: { socialCards } });
    const { src } = cardFor("I");
    await cards.finish();
    const pixels = await sharp(context.output.fileOf(src), { failOn: "warning" }).raw().toBuffer();
    const at = (x: number, y: number) => pixels.toString("hex", (y * 1200 + x) * 3, (y * 1200 + x + 1) * 3);
    expect([at(1199, 0), at(113, 320), at(128, 50), at(1199, 629)]).toEqual(["10231f", "ffeedd", "7fd0c4", "7fd0c4"]);
  });

  it("is named by what is drawn on it", async () => {
    const [plain, blue] = [await cardsOf(), await cardsOf({ options: { socialCards: { accent: "#00f" } } })];
    const names = [plain.cardFor("A"), plain.cardFor("B"), plain.cardFor("A", "May 2021"), blue.cardFor("A")];
    expect(new Set(names.map(({ src }) => src)).size).toBe(4);
    expect((await cardsOf()).cardFor("A")).toEqual(names[0]);
  });

  it("never shows a character that the font lacks", async () => {
    const { cards, cardFor } = await cardsOf();
    for (const title of ["日本語", "Gatsby 入門", "مرحبا", "שלום", "हिन्दी", "🎉"]) {
      expect(cardFor(title)).toEqual(cards.forSite());
    }
    for (const title of ["Łódź — “café”", "Привет", "Ελλάδα", "Việt", "Cafe\u0301"])
      expect(cardFor(title).alt).toBe(title);
    expect(cardFor("Ship 👩🏽‍🚀 it ❤️").src).toBe(cardFor("Ship it").src);
    expect(cardFor("Jekyll → Gatsby ✓").src).toBe(cardFor("Jekyll › Gatsby").src);
    expect(cardFor("Jekyll › Gatsby")).not.toEqual(cards.forSite());
    expect(cardFor("A", "2020年1月2日").src).toBe(cardFor("A", "").src);
  });

  it.each([
    ["Press ⌘K, or ⇧⌘P", "Press Cmd+K, or Shift+Cmd+P"],
    ["Why ⌘?", "Why Cmd?"],
    ["0.1 + 0.2 ≠ 0.3", "0.1 + 0.2 != 0.3"],
    ["Boxes ▣ and lines", "Boxes and lines"],
    ["n ≤ ∞", "n ≤ ∞"],
  ])("of %s is its own, and reads %s", async (title, drawn) => {
    const { cardFor } = await cardsOf();
    expect(cardFor(title)).toEqual({ ...cardFor(drawn), alt: title });
    expect(cardFor(title).src).not.toBe(cardFor("n").src);
  });

  it("can name the site in the page's language", async () => {
    const { cards, post } = await cardsOf();
    const french = { title: "Carnet", description: "Des notes.", author: undefined };
    const [latin, japanese] = ["A", "日本語"].map((title) => post("a", { title }).entry);
    expect(cards.forEntry(latin, null, french)!.src).not.toBe(cards.forEntry(latin, null)!.src);
    expect(cards.forEntry(japanese, null, french)).toEqual({ ...cards.forSite(french), alt: "Carnet" });
  });

  it("is drawn once, and swept when no post wants it", async () => {
    const { cards, cardFor, nextRun, post, identity, written } = await cardsOf();
    const [kept] = [cardFor("Kept"), cardFor("Deleted")];
    await cards.finish();
    const first = identity(kept.src);
    expect(written()).toHaveLength(2);

    const run = nextRun();
    const warm = createSocialCards(run);
    warm.forEntry(post("a", { title: "Kept" }).entry, "2 January 2020");
    await warm.finish();
    run.output.sweep();
    expect(written()).toEqual([kept.src.slice(1)]);
    expect(identity(kept.src)).toBe(first);
  });

  it("lies under basePath, and has the asset prefix", async () => {
    const config = { pathPrefix: "/p", assetPrefix: "https://cdn.example.com" };
    const { cardFor } = await cardsOf({ options: { basePath: "/blog" }, config });
    expect(cardFor("A").src).toMatch(/^https:\/\/cdn\.example\.com\/p\/blog\/social-cards\/\w+\.png$/);
  });

  it("is a warning when it cannot be written, and is tried again", async () => {
    const { cards, cardFor, context, problems, written } = await cardsOf();
    writeFiles(context.output.folder, { "social-cards": "a file in the way" });
    cardFor("A");
    await cards.finish();
    expect(problems).toMatchObject([{ kind: "social-cards-failed", message: expect.stringContaining("EEXIST") }]);

    fs.rmSync(context.output.fileOf("social-cards"));
    const { src } = cardFor("A");
    await cards.finish();
    expect(written()).toEqual([src.slice(1)]);
  });

  it("can be turned off", async () => {
    const { cards, cardFor, written } = await cardsOf({ options: { socialCards: false } });
    expect([cardFor("A"), cards.forSite()]).toEqual([null, null]);
    await cards.finish();
    expect(written()).toEqual([]);
  });
});

it("breaks lines at spaces, then inside words, and ends a cut with an ellipsis", () => {
  const fits = (line: string) => line.length <= 7;
  const lines = wrapLines("one two three, abcdefghij k", fits);
  expect(lines).toEqual(["one two", "three,", "abcdefg", "hij k"]);
  expect(clampLines(lines, 2, fits)).toEqual(["one two", "three…"]);
  expect(clampLines(lines, 3, fits).at(-1)).toBe("abcdef…");
  expect(clampLines(lines, 4, fits)).toEqual(lines);
});
