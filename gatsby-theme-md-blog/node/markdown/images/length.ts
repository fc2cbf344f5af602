/** A width or a height, in a unit of CSS. */
export interface Length {
  value: number;
  unit: string;
}

/** Word and Pandoc give sizes in the units of paper. */
const PIXELS_IN: Record<string, number> = { in: 96, cm: 96 / 2.54, mm: 96 / 25.4, pt: 96 / 72 };

/** `300`, `300px`, `50%`, `12em`. Anything else, such as `auto`, asks for no size. */
export function parseLength(text: string | undefined): Length | undefined {
  const [, digits, unit = "px"] =
    /^(\d+(?:\.\d+)?|\.\d+)(px|%|r?em|ch|ex|vw|vh|pt|cm|mm|in)?$/i.exec(text?.trim() ?? "") ?? [];
  const [value, factor] = [Number(digits), PIXELS_IN[unit.toLowerCase()]];
  if (!value) return undefined;
  return factor ? pixels(value * factor) : { value, unit: unit.toLowerCase() };
}

export const pixels = (value: number): Length => ({ value: Math.max(1, Math.round(value)), unit: "px" });

export const inPixels = (length: Length | undefined): number | undefined =>
  length?.unit === "px" ? length.value : undefined;

export const toCss = ({ value, unit }: Length): string => `${value}${unit}`;

/** As in HTML: pixels have no unit. */
export const toAttribute = (length: Length): string => String(inPixels(length) ?? toCss(length));
