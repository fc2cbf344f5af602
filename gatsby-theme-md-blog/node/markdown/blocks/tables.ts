import type { Element } from "hast";
import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import { findElements } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";

/** Letters that are twice as wide as Latin ones, and between which a line may break. */
const WIDE_LETTER = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
/** The most Latin letters of a short cell, which stays on one line, and of a medium one. */
const SHORT = 14;
const MEDIUM = 32;
/** On paper, in em: a letter, a cell's padding, a long cell, and a table that fits any sheet. */
const PAPER = { letter: 0.65, padding: 1, longCell: 8, fits: 32 };

const isCell = ({ tagName }: Element): boolean => tagName === "td" || tagName === "th";
const textOf = (cell: Element): string => toString(cell).trim().replace(/\s+/g, " ").replace(WIDE_LETTER, "x ");

/** A browser narrows a column to its longest word, and CSS cannot tell which cells hold more than a word. */
function markLength(cell: Element): void {
  const text = textOf(cell);
  if (!/[ -]./.test(text) && text.length <= MEDIUM) return;
  cell.properties.dataLength = text.length <= SHORT ? "short" : text.length <= MEDIUM ? "medium" : "long";
}

/** About how many em the table needs with every line broken, so that print can shrink it to fit. */
function narrowestWidth(rows: Element[][]): number {
  const columns: number[] = [];
  for (const [at, cell] of rows.flatMap((cells) => [...cells.entries()])) {
    const letters = (textOf(cell).match(/\S+/g) ?? []).reduce((most, word) => Math.max(most, word.length), 2);
    const width = cell.properties.dataLength === "long" ? PAPER.longCell : letters * PAPER.letter + PAPER.padding;
    columns[at] = Math.max(columns[at] ?? 0, width);
  }
  return Math.ceil(columns.reduce((sum, width) => sum + width, 0));
}

/** Puts each table in a box that scrolls sideways, by keyboard too, and keeps its columns readable. */
export const wrapTables: HtmlStep = (tree, { strings }) => {
  for (const { element: table, parent, index } of findElements(tree, ({ tagName }) => tagName === "table")) {
    if (parent.type === "element" && isCell(parent)) continue;
    const caption = table.children.find((node) => node.type === "element" && node.tagName === "caption");
    const ariaLabel = (caption && toString(caption).trim()) || strings.table;
    const rows = findElements(table, ({ tagName }) => tagName === "tr").map(({ element }) =>
      element.children.filter((node): node is Element => node.type === "element" && isCell(node)),
    );
    rows.flat().forEach(markLength);
    const width = narrowestWidth(rows);
    const style = width > PAPER.fits ? `--table-width:${width}` : undefined;
    parent.children[index] = h("div.md-blog-table", { tabIndex: 0, role: "group", ariaLabel, style }, table);
  }
};
