import type { Element } from "hast";
import { findElements, hasClass } from "../tree/elements.js";

/** For branches, slices and bars, whose colours Mermaid fixes as it draws. Each shows on a light page and a dark one. */
const SERIES = [
  "#e39a7c",
  "#86b1de",
  "#92c29b",
  "#bba2e0",
  "#dcb565",
  "#7cc2c0",
  "#e19bb6",
  "#b5ac9e",
  "#c8d66b",
  "#ee7474",
  "#8088e6",
  "#ecd9bd",
];
const INK_ON_SERIES = "#1a1612";

const numbered = (name: string, count: number, first = 0, color?: string): Record<string, string | undefined> =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [name + (first + at), color ?? SERIES[at % SERIES.length]]),
  );

/** Every other colour is a CSS property, which `followPage` points at the page's. */
export const THEME = {
  theme: "base",
  themeVariables: {
    fontSize: "15px",
    ...numbered("cScale", 12),
    ...numbered("cScaleInv", 12),
    ...numbered("cScaleLabel", 12, 0, INK_ON_SERIES),
    ...numbered("git", 8),
    ...numbered("gitInv", 8),
    ...numbered("gitBranchLabel", 8, 0, INK_ON_SERIES),
    ...numbered("pie", 12, 1),
    pieSectionTextColor: INK_ON_SERIES,
    pieOpacity: "1",
    xyChart: { plotColorPalette: SERIES.join() },
  },
} as const;

// The fallbacks are for a layout without the theme's styles.
const paper = (token: string): string => `var(--md-blog-color-${token},Canvas)`;
const ink = (token: string): string => `var(--md-blog-color-${token},CanvasText)`;
const tint = (token: string): string => `color-mix(in srgb,${ink(token)} 25%,${paper("background")})`;

/** Each colour of the page, with the variables of Mermaid's that take it. Mermaid derives the rest from these. */
const PAGE_COLORS = Object.entries({
  [paper("background")]: "background erMarkerFill rowOdd altSectionBkgColor pieStrokeColor sequenceNumberColor",
  [paper("surface")]:
    "primaryColor secondaryColor tertiaryColor rowEven excludeBkgColor sectionBkgColor commitLabelBackground",
  [paper("border")]: "gridColor doneTaskBkgColor pieOuterStrokeColor",
  [paper("highlight")]: "noteBkgColor",
  [ink("muted")]:
    "lineColor primaryBorderColor tertiaryBorderColor noteBorderColor activationBorderColor tagLabelBorder",
  [ink("text")]: "primaryTextColor secondaryTextColor nodeTextColor noteTextColor critTextColor commitLabelColor",
  [tint("note")]: "activeTaskBkgColor",
  [tint("caution")]: "critBkgColor",
}).map(([color, names]) => ({ color, names: names.split(" ") }));

/** Replaces only the defaults, so a site's own `--mermaid-*` properties still win. */
function withPageColors(style: string): string {
  return style.replace(/:var\(--mermaid-(\w+),[^;]*/g, (declared, name: string) => {
    const found = PAGE_COLORS.find(({ names }) => names.includes(name));
    return found ? `:var(--mermaid-${name},${found.color})` : declared;
  });
}

const isLiteral = (color: unknown): boolean => typeof color === "string" && !/^(none|transparent)$|var\(/.test(color);

/** Text on a fill of the author's is black or white, by that fill: the page's ink may not show on it. */
function inkOwnFills(svg: Element): void {
  for (const { element: group } of findElements(svg, (one) => hasClass(one, "node") || hasClass(one, "cluster"))) {
    const [shape] = findElements(group, ({ tagName, properties }) => tagName !== "text" && isLiteral(properties.fill));
    if (!shape || shape.element.tagName === "g" || shape.element.tagName === "tspan") continue;
    const ink = `oklch(from ${String(shape.element.properties.fill)} clamp(0, (0.6 - l) * 1000, 1) 0 0 / 1)`;
    for (const { element: text } of findElements(group, ({ tagName }) => tagName === "text")) {
      if (!isLiteral(text.properties.fill)) text.properties.fill = ink;
    }
  }
}

/** Gives a diagram the page's colours, and mends the fixed ones that would show in one scheme only. */
export function followPage(svg: Element): void {
  svg.properties.style = withPageColors(String(svg.properties.style));
  inkOwnFills(svg);
  for (const { element } of findElements(svg, ({ tagName }) => !["text", "tspan", "g"].includes(tagName))) {
    const { properties } = element;
    // A timeline draws its axis in the ink of its labels.
    for (const paint of ["fill", "stroke"]) {
      if (properties[paint] === INK_ON_SERIES) properties[paint] = ink("muted");
    }
    // The author's `rect` and `box` lie behind text in the page's ink.
    if (hasClass(svg, "mermaid-sequence") && element.tagName === "rect" && isLiteral(properties.fill)) {
      properties.fillOpacity = "0.3";
    }
  }
}
