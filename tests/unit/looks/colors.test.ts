import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lookOf, LOOKS } from "../../../gatsby-theme-md-blog/node/looks/index.js";
import { listStyleOf } from "../../../gatsby-theme-md-blog/node/options/sections.js";
import { resolveSettings } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { paletteOf } from "../../../gatsby-theme-md-blog/node/outputs/palette.js";

const SCHEMES = ["light", "dark"];
const settingsOf = (options) => resolveSettings(options, { root: "." });

/** WCAG 2's ratio, written apart from the theme's. */
function contrast(...pair: string[]) {
  const [low, high] = pair
    .map((hex) =>
      [0.2126, 0.7152, 0.0722].reduce((sum, weight, at) => {
        const part = parseInt(hex.slice(1 + 2 * at, 3 + 2 * at), 16) / 255;
        return sum + weight * (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
      }, 0.05),
    )
    .sort((a, b) => a - b);
  return high! / low!;
}

describe.each(Object.keys(LOOKS))("%s", (look) => {
  test("any accent passes AA on each surface, in both schemes", () => {
    const hex = fc.stringMatching(/^#([\da-fA-F]{3}){1,2}$/);
    const property = fc.property(hex, (accent) => {
      const { colorAccent, colorBackground, colorSurface, codeBackground } = lookOf(
        settingsOf({ look, accent }),
      ).tokens;
      for (const scheme of SCHEMES) {
        for (const behind of [colorBackground, colorSurface, codeBackground]) {
          expect(contrast(colorAccent[scheme], behind[scheme])).toBeGreaterThanOrEqual(4.5);
        }
      }
    });
    fc.assert(property, { seed: 26, examples: [["#fff"], ["#000"], ["#ff0"], ["#00f"], ["#777"]] });
  });

  test.each(SCHEMES)("its own text passes AA in the %s scheme", (scheme) => {
    const { tokens } = LOOKS[look];
    const faint = (inks: RegExp, surfaces: string[]) =>
      Object.keys(tokens)
        .filter((ink) => inks.test(ink))
        .flatMap((ink) => surfaces.map((surface) => [ink, surface]))
        .filter(([ink, surface]) => contrast(tokens[ink][scheme], tokens[surface][scheme]) < 4.5);
    const ofPage = /^color(Text|Heading|Muted|Accent|Note|Tip|Important|Warning|Caution)$/;
    expect(faint(ofPage, ["colorBackground", "colorSurface"])).toEqual([]);
    expect(faint(/^code(Token|Foreground)/, ["codeBackground", "codeMarked", "codeAdded", "codeRemoved"])).toEqual([]);
  });

  test("the images and the list follow it, unless the site says otherwise", () => {
    const [plain, own] = [settingsOf({ look }), settingsOf({ look, list: "full", images: { maxWidth: 500 } })];
    expect(plain.images.maxWidth).toBe(parseFloat(LOOKS[look].tokens.textWidth) * 16 + 16);
    expect([listStyleOf({}, plain), listStyleOf({}, own), own.images.maxWidth]).toEqual([
      LOOKS[look].list,
      "full",
      500,
    ]);
  });
});

test("an accent that is legible already stays as it is", () => {
  expect(lookOf(settingsOf({ accent: "#0b6e4f" })).tokens.colorAccent.light).toBe("#0b6e4f");
});

test("cards and the icon take the look's colours, the accent, and a fixed scheme", () => {
  expect(paletteOf(settingsOf({}))).toEqual({ background: "#fbf8f2", color: "#26221d", accent: "#b23a1e" });
  expect(paletteOf(settingsOf({ accent: "#0b6e4f" })).accent).toBe("#0b6e4f");
  expect(paletteOf(settingsOf({ colorScheme: "dark" }))).toEqual({
    background: "#171513",
    color: "#ddd6ca",
    accent: "#f29a76",
  });
});
