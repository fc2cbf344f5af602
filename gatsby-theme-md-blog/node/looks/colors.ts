import type { Scheme } from "./look.js";

type Channels = [red: number, green: number, blue: number];

/** WCAG AA's ratio for text. */
const LEGIBLE = 4.5;

/** Each from 0 to 255. */
export function channelsOf(hex: string): Channels {
  const digits = hex.length === 4 ? hex.replace(/\w/g, "$&$&") : hex;
  const at = (start: number): number => parseInt(digits.slice(start, start + 2), 16);
  return [at(1), at(3), at(5)];
}

function luminanceOf(hex: string): number {
  const linear = (part: number): number => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4);
  const [red, green, blue] = channelsOf(hex);
  return 0.2126 * linear(red / 255) + 0.7152 * linear(green / 255) + 0.0722 * linear(blue / 255);
}

function contrastOf(one: string, other: string): number {
  const [a, b] = [luminanceOf(one) + 0.05, luminanceOf(other) + 0.05];
  return Math.max(a / b, b / a);
}

/** The colour, darkened in the light scheme or lightened in the dark, just enough to be read on each background. */
export function legibleOn(backgrounds: string[], hex: string, scheme: Scheme): string {
  const end = scheme === "light" ? 0 : 255;
  const mixed = (share: number): string =>
    `#${channelsOf(hex)
      .map((part) =>
        Math.round(part + (end - part) * share)
          .toString(16)
          .padStart(2, "0"),
      )
      .join("")}`;
  const steps = Array.from({ length: 100 }, (_, percent) => mixed(percent / 100));
  return steps.find((step) => backgrounds.every((behind) => contrastOf(step, behind) >= LEGIBLE)) ?? mixed(1);
}

/** Hue in degrees, and saturation and lightness in percent. */
function hslOf(hex: string): { hue: number; saturation: number; lightness: number } {
  const [red, green, blue] = channelsOf(hex);
  const [most, least] = [Math.max(red, green, blue), Math.min(red, green, blue)];
  const [range, lightness] = [most - least, (most + least) / 510];
  if (!range) return { hue: 0, saturation: 0, lightness: lightness * 100 };
  const sixth =
    most === red ? (green - blue) / range : most === green ? (blue - red) / range + 2 : (red - green) / range + 4;
  return { hue: sixth * 60, saturation: range / 2.55 / (1 - Math.abs(2 * lightness - 1)), lightness: lightness * 100 };
}

/**
 * CSS for a shade of the page's background: exactly `shade` on the look's own `background`, and as far from any other.
 * It stays light in the light scheme and dark in the dark, so that the text on it can be read.
 */
export function shadeOfPage(shade: string, background: string, scheme: Scheme): string {
  const [to, from] = [hslOf(shade), hslOf(background)];
  const short = (value: number): number => Number(value.toFixed(2));
  const saturation = from.saturation ? `s*${short(to.saturation / from.saturation)}` : `s + ${short(to.saturation)}`;
  const limit = scheme === "light" ? `max(${Math.floor(to.lightness - 2)}` : `min(${Math.ceil(to.lightness + 3)}`;
  const lightness = `${limit},l + ${short(to.lightness - from.lightness)})`;
  return `hsl(from var(--md-blog-color-background) calc(h + ${Math.round(to.hue - from.hue)}) calc(${saturation}) ${lightness})`;
}
