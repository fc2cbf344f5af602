import { gfmTable } from "micromark-extension-gfm-table";
import type { Construct, ParseContext, State, TokenizeContext } from "micromark-util-types";
import { substituteCharacters } from "./substitute-characters.js";
import { isMath } from "./math-inline.js";
import { isLineEnding, type Syntax } from "./syntax.js";

const LETTER = 120;
const row = gfmTable().flow?.null as Construct;

/** Of the table that each parser read last. */
const columnCounts = new WeakMap<ParseContext, number>();

const barsIn = (text: string): number[] =>
  [...text.matchAll(/\\.|\|/g)].flatMap(({ 0: found, index }) => (found === "|" ? index : []));

/** The indexes of the bars that belong to formulas. A row that fits its table has none: `|$a|b$|` may be two cells. */
function formulaBars(line: string, columns: number): number[] {
  const last = line.trimEnd().length - 1;
  const cells = barsIn(line).filter((index) => index > 0 && index < last).length + 1;
  const bars: number[] = [];
  const formulas = /(?<![\\$])(\$\$?)[^$]+\1/g;
  for (let match; cells - bars.length > columns && (match = formulas.exec(line));) {
    const { 0: source, index } = match;
    if (isMath(line[index - 1] ?? " ", source, line[formulas.lastIndex] ?? " ")) {
      for (const at of barsIn(source)) bars.push(index + at);
    } else formulas.lastIndex = index + 1;
  }
  return bars;
}

function isInBody({ events }: TokenizeContext): boolean {
  const last = events.findLast(([, { type }]) => type !== "lineEnding" && type !== "linePrefix");
  return last?.[1].type === "tableHead" || last?.[1].type === "tableRow";
}

const readLine = (onLine: (line: string) => void): Construct => ({
  partial: true,
  tokenize(effects, ok) {
    const inside: State = (code) => {
      if (code === null || isLineEnding(code)) {
        onLine(this.sliceSerialize(effects.exit("data")));
        return ok(code);
      }
      effects.consume(code);
      return inside;
    };
    return (code) => {
      effects.enter("data");
      return inside(code);
    };
  },
});

/** A head does not know its columns yet, so it is tried both with and without formulas. */
const rowWithFormulas = (headColumns: number): Construct => ({
  ...row,
  tokenize(effects, ok, nok) {
    const [isBody, firstEvent, start] = [isInBody(this), this.events.length, this.now().offset];
    const columns = isBody ? (columnCounts.get(this.parser) ?? Infinity) : headColumns;
    let bars = new Set<number>();
    const masked = substituteCharacters(row, () => (code) => (bars.has(this.now().offset - start) ? LETTER : code));
    const done: State = (code) => {
      const fillers = this.events.slice(firstEvent).filter(([, { type }]) => type === "tableDelimiterFiller");
      if (!isBody) columnCounts.set(this.parser, fillers.length / 2);
      return ok(code);
    };
    const lookAhead = readLine((line) => (bars = new Set(formulaBars(line, columns))));
    const readRow = masked.tokenize.call(this, effects, done, nok);
    return (code) => (code === null || isLineEnding(code) ? nok(code) : effects.check(lookAhead, readRow)(code));
  },
});

/** `$|a-b|$` in a table is one formula, and not three cells. */
export const mathInTables: Syntax = {
  isOn: ({ markdown }) => markdown.gfm && Boolean(markdown.math),
  sign: /\$[^$|\n]*\|[^$\n]*\$/,
  tokens: { flow: { null: [rowWithFormulas(0), rowWithFormulas(Infinity)] } },
};
