/** A width or a height, in a unit of CSS. */
export interface Length {
  value: number;
  unit: string;
}

/** `300`, `300px`, `50%`, `12em`. Anything else, such as `auto`, asks for no size. */
export function parseLength(text: string | undefined): Length | undefined {
  const [, digits, unit = "px"] =
    /^(\d+(?:\.\d+)?|\.\d+)(px|%|r?em|ch|ex|vw|vh|pt|cm|mm|in)?$/i.exec(text?.trim() ?? "") ?? [];
  return Number(digits) > 0 ? { value: Number(digits), unit: unit.toLowerCase() } : undefined;
}

export const pixels = (value: number): Length => ({ value: Math.max(1, Math.round(value)), unit: "px" });

export const inPixels = (length: Length | undefined): number | undefined =>
  length?.unit === "px" ? length.value : undefined;

export const toCss = ({ value, unit }: Length): string => `${value}${unit}`;

/** As in HTML: pixels have no unit. */
export const toAttribute = (length: Length): string => String(inPixels(length) ?? toCss(length));
