import type { Element } from "hast";
import { fromHtml } from "hast-util-from-html";
import { toString } from "hast-util-to-string";
import { findElements, hasClass } from "../tree/elements.js";
import { followPage, THEME } from "./mermaid-colors.js";

export interface Drawing {
  svg: Element;
  width: number;
  /** The scheme for which the author chose its colours, if they did. */
  scheme?: "light" | "dark";
  /** What Mermaid left out or did not understand. Lines count from the diagram's first. */
  remarks: { message: string; line: number }[];
}

/** For a column of text. Mermaid's own are for a whole screen. */
const SIZES = {
  gantt: { useWidth: 700 },
  flowchart: { minNodeWidth: 40, rankSpacing: 32, padding: 10 },
  pie: { legendPosition: "bottom" },
} as const;
const DATE_SIZE = 12;
/** Of a digit in a wide font, as a share of the font's size. */
const DIGIT_WIDTH = 0.64;
/** In a browser, Mermaid obeys these. Here it would print them. */
const STYLING_TAGS = /<(small|big|span|font|center)(?: [^<>\n]*)?>(.{0,500}?)<\/\1>/g;

/** Mermaid writes a date at each line of a Gantt chart's grid. This drops those that repeat or touch the one before. */
function spaceDates(svg: Element): void {
  for (const { element: axis } of findElements(svg, (one) => hasClass(one, "grid"))) {
    let last = { date: "", end: -Infinity };
    for (const { element: label, parent } of findElements(axis, ({ tagName }) => tagName === "text")) {
      const date = toString(label);
      // A Chinese, Japanese or Korean character is as wide as two digits.
      const digits = date.replace(/[\u2e80-\ud7ff]/g, "00").length;
      const halfWidth = ((digits + 1) * DATE_SIZE * DIGIT_WIDTH) / 2;
      const middle = Number(label.properties.x);
      const isShown = date !== last.date && middle - halfWidth >= last.end;
      last = { date, end: isShown ? middle + halfWidth : last.end };
      label.properties.fontSize = String(DATE_SIZE);
      if (!isShown) parent.children = parent.children.filter((child) => child !== label);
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
  const config = { ...(!hasOwnTheme && THEME), ...SIZES };
  const { svg: markup, width, warnings } = await mermaid.render(id, source, { config, now });
  const [svg] = fromHtml(markup, { fragment: true }).children as [Element];
  // Its positions are in the markup, and would pass for lines of the post.
  for (const { element } of [{ element: svg }, ...findElements(svg, () => true)]) delete element.position;
  if (hasClass(svg, "mermaid-gantt")) spaceDates(svg);
  if (!hasOwnTheme) followPage(svg);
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
