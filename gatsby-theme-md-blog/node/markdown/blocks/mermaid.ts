import type { Element } from "hast";
import { fromHtml } from "hast-util-from-html";
import { findElements, hasClass } from "./elements.js";

export interface Drawing {
  svg: Element;
  width: number;
  /** The scheme for which the author chose its colours, if they did. */
  scheme?: "light" | "dark";
  /** What Mermaid left out or did not understand. Lines count from the diagram's first. */
  remarks: { message: string; line: number }[];
}

/** For branches, slices and bars, whose colours Mermaid fixes as it draws. Each shows on a light page and a dark one. */
const SERIES = ["#e39a7c", "#86b1de", "#92c29b", "#bba2e0", "#dcb565", "#7cc2c0", "#e19bb6", "#b5ac9e"];
const INK_ON_SERIES = "#1a1612";

const numbered = (name: string, count: number, first = 0, color?: string): Record<string, string | undefined> =>
  Object.fromEntries(
    Array.from({ length: count }, (_, at) => [name + (first + at), color ?? SERIES[at % SERIES.length]]),
  );

/** Every other colour comes from the `--mermaid-*` properties of src/styles/diagrams.ts. */
const THEME = {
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

const COLUMN_WIDTH = 700;
/** In a browser, Mermaid obeys these. Here it would print them. */
const STYLING_TAGS = /<(small|big|span|font|center)(?: [^<>\n]*)?>(.{0,500}?)<\/\1>/g;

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

/** Mends the fixed colours that would show in one scheme only. */
function suitBothSchemes(svg: Element): void {
  inkOwnFills(svg);
  for (const { element } of findElements(svg, ({ tagName }) => !["text", "tspan", "g"].includes(tagName))) {
    const { properties } = element;
    // A timeline draws its axis in the ink of its labels.
    for (const paint of ["fill", "stroke"]) {
      if (properties[paint] === INK_ON_SERIES) properties[paint] = "var(--mermaid-lineColor)";
    }
    // The author's `rect` and `box` lie behind text in the page's ink.
    if (hasClass(svg, "mermaid-sequence") && element.tagName === "rect" && isLiteral(properties.fill)) {
      properties.fillOpacity = "0.3";
    }
  }
}

/**
 * Draws a diagram, with `id` before each of its ids. `now` is the day that a Gantt chart marks as today.
 * @throws an error that may have a `line` and a `shortMessage`.
 */
export async function drawMermaid(written: string, id: string, now?: Date): Promise<Drawing> {
  const source = written.replace(STYLING_TAGS, "$2");
  const { default: mermaid } = await import("mermaid");
  const { theme, themeVariables } = (await mermaid.parse(source)).config;
  const hasOwnTheme = Boolean(theme ?? themeVariables);
  const config = { ...(!hasOwnTheme && THEME), gantt: { useWidth: COLUMN_WIDTH } };
  const { svg: markup, width, warnings } = await mermaid.render(id, source, { config, now });
  const [svg] = fromHtml(markup, { fragment: true }).children as [Element];
  // Its positions are in the markup, and would pass for lines of the post.
  for (const { element } of [{ element: svg }, ...findElements(svg, () => true)]) delete element.position;
  if (!hasOwnTheme) suitBothSchemes(svg);
  return {
    svg,
    width,
    scheme: hasOwnTheme ? (String(theme).includes("dark") ? "dark" : "light") : undefined,
    remarks: warnings.map(({ message, range }) => ({
      // Its advice is for those who call the library.
      message: message.replace(/ without an HTML labels extension.*/s, "."),
      line: source.slice(0, range?.start ?? 0).split("\n").length,
    })),
  };
}
