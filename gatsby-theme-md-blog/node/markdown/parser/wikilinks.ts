import type { Literal } from "mdast";
import type { Handle } from "mdast-util-from-markdown";
import type { Construct, State } from "micromark-util-types";
import { BLOCK_IDS, WIKILINKS } from "../../references/wikilink.js";
import { substituteCharacters } from "./substitute-characters.js";
import type { Syntax } from "./syntax.js";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    wikilink: "wikilink";
  }
}

/** A wikilink or a block's id, as it was typed. */
export interface WikiNode extends Literal {
  type: "wikilink" | "blockId";
}

declare module "mdast" {
  interface PhrasingContentMap {
    wikiNode: WikiNode;
  }
  interface RootContentMap {
    wikiNode: WikiNode;
  }
}

type Extensions = Pick<Syntax, "tokens" | "tree">;

const [BANG, OPEN, CARET, UNDERSCORE] = [33, 91, 94, 95];

/** What stands at each offset of a text, of the wikilinks and block ids that are `known`. */
function wikilinksIn(text: string, known: string[]): Map<number, string> {
  const wanted = new Set(known);
  const matches = [...text.matchAll(WIKILINKS), ...text.matchAll(BLOCK_IDS)].filter(([written]) => wanted.has(written));
  return new Map(
    matches.flatMap(({ 0: written, index }): [number, string][] => [
      [index, written],
      // For when the `!` is escaped.
      ...(written.startsWith("!") ? [[index + 1, written.slice(1)] as [number, string]] : []),
    ]),
  );
}

/** As micromark keeps the label of a definition. */
const labelOf = (wikilink: string): string =>
  wikilink
    .replace(/^!?\[\[|\]\]$/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .toUpperCase();

const enterNode: Handle = function (token) {
  const value = this.sliceSerialize(token);
  this.enter({ type: value.startsWith("^") ? "blockId" : "wikilink", value }, token);
};

const exitNode: Handle = function (token) {
  this.exit(token);
};

function wikilinkSyntax(found: Map<number, string>): Extensions {
  const construct: Construct = {
    name: "wikilink",
    tokenize(effects, ok, nok) {
      const start = this.now().offset;
      const written = found.get(start);
      // With a definition, `[[a]]` is an ordinary link in brackets.
      const isDefined = written?.endsWith("]") && this.parser.defined.includes(labelOf(written));
      if (!written || isDefined) return nok;
      const inside: State = (code) => {
        if (this.now().offset >= start + written.length) {
          effects.exit("wikilink");
          return ok(code);
        }
        if (code === null) return nok(code);
        effects.consume(code);
        return inside;
      };
      return (code) => {
        effects.enter("wikilink");
        return inside(code);
      };
    },
  };
  return {
    tokens: { text: { [BANG]: construct, [OPEN]: construct, [CARET]: construct } },
    tree: { enter: { wikilink: enterNode }, exit: { wikilink: exitNode } },
  };
}

/** Keeps a table from ending a cell at the bar of `[[a|b]]`. */
function keepBars(syntax: Extensions, bars: Set<number>): Extensions {
  const constructs = [syntax.tokens?.flow?.null ?? []].flat();
  if (!bars.size || !constructs.some(({ name }) => name === "table")) return syntax;
  const blind = constructs.map((row) =>
    substituteCharacters(row, (context) => (code) => (bars.has(context.now().offset) ? UNDERSCORE : code)),
  );
  return { ...syntax, tokens: { ...syntax.tokens, flow: { ...syntax.tokens?.flow, null: blind } } };
}

/** Adds to the syntaxes of a text its `known` wikilinks and block ids. Any other `[[a]]` stays ordinary Markdown. */
export function withWikilinks(syntaxes: Extensions[], text: string, known: string[]): Extensions[] {
  const found = wikilinksIn(text, known);
  const bars = new Set(
    [...found].flatMap(([start, written]) => [...written.matchAll(/\|/g)].map(({ index }) => start + index)),
  );
  return [...syntaxes.map((syntax) => keepBars(syntax, bars)), wikilinkSyntax(found)];
}
