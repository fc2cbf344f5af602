import { mdxFromMarkdown } from "mdast-util-mdx";
import type { Handle } from "mdast-util-from-markdown";
import { htmlFlow } from "micromark-core-commonmark";
import { mdxjs } from "micromark-extension-mdxjs";
import type { Construct, ConstructRecord } from "micromark-util-types";
import { lazily } from "../../../fs/memoize.js";
import { leadingBraces } from "../../attributes/brace-syntax.js";
import type { Syntax, TreeBuilder } from "../syntax.js";
import { nestTags, type Tag } from "./nest-tags.js";
import { explain } from "./syntax-error.js";

const [LESS_THAN, LETTER_E, LETTER_I, BRACE] = [60, 101, 105, 123];
const LONGEST_ATTRIBUTES = 2000;

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$.:-]*`;
/** A name and its first attributes; or a capital after no letter, which is meant as a component however it goes on. */
const TAG = new RegExp(
  String.raw`<\/?>|<\/?(?![a-z]+:[^\s>]*>(?<!<\/.*))${NAME}(?:(?:\s+${NAME}){0,30}\s*(?:\/?\s*>|\{)|(?:\s+${NAME}){1,30}\s*=)|(?<!\w)<[A-Z]\w*\s`,
  "uy",
);
/** Once a line starts with a tag, MDX takes any later `<` for one, so such a line is left to be a paragraph. */
const TAG_THEN_OTHER = /[^\n]*>[ \t]*<(?:!--|[a-z]+:\/\/|[\s\d])/y;
/** A comment that is a block, and a script or style whose text is not in braces. */
const RAW_BLOCK = /<!--(?:(?!-->).)*(?:-->[ \t]*)?$|<(?:script|style)\b[^>{]*(?<!\/)>\s*[^\s{<]/my;
const STATEMENT =
  /import\s+(?:["'{*]|type\s+[{\w]+\s|[\p{ID_Continue}$]+(?:\s*,\s*[{*]|\s+from\s*["'.]))|export\s+(?:[{*]|(?:default|const|let|var|function|class|async)\b)/uy;
/** The braces of `\eqref{eq:a}` hold a label, as they do in Markdown. */
const AFTER_REFERENCE = /(?<=\\(?:eq)?ref)/y;

const library = lazily(mdxjs);
const constructOf = (record: ConstructRecord | undefined, code: number): Construct =>
  [record?.[code]].flat()[0] as Construct;

/** Makes a node of each tag, opening or closing. `nestTags` pairs them, more kindly than the library would. */
const exitTag: Handle = function (token) {
  const {
    name = null,
    attributes,
    close,
    selfClosing,
  } = this.data.mdxJsxTag as NonNullable<typeof this.data.mdxJsxTag>;
  const type = token.type.includes("Text") ? "mdxJsxTextElement" : "mdxJsxFlowElement";
  const tag: Tag = {
    type,
    name,
    attributes,
    children: [],
    half: close ? "closing" : selfClosing ? undefined : "opening",
  };
  this.resume();
  this.enter(tag, token);
  this.exit(token);
};

const tree: TreeBuilder[] = [
  ...mdxFromMarkdown(),
  {
    enter: { mdxJsxFlowTagClosingMarker: () => undefined, mdxJsxTextTagClosingMarker: () => undefined },
    exit: { mdxJsxFlowTag: exitTag, mdxJsxTextTag: exitTag },
    transforms: [nestTags],
  },
];

/**
 * MDX 3 for one text. Each of its constructs is tried only where the text looks like one, so what MDX 1 allowed and
 * MDX 3 refuses stays Markdown: comments, `<https://…>`, `a < b` and `{#id}`. `explain` rewords what parsing throws.
 */
export function mdxSyntax(
  text: string,
): Pick<Syntax, "tokens"> & { tree: TreeBuilder[]; explain(error: unknown): unknown } {
  let start = { line: 1, sign: "" };
  const at =
    (pattern: RegExp) =>
    (offset: number): boolean => {
      pattern.lastIndex = offset;
      return pattern.test(text);
    };
  const where = (applies: (offset: number) => boolean, construct: Construct): Construct => ({
    ...construct,
    tokenize(effects, ok, nok) {
      return (code) => {
        const { offset, line } = this.now();
        if (!applies(offset)) return nok(code);
        start = { line, sign: text.charAt(offset) };
        return construct.tokenize.call(this, effects, ok, nok)(code);
      };
    },
  });
  const isExpression = (offset: number): boolean =>
    !at(AFTER_REFERENCE)(offset) && !leadingBraces(text.slice(offset, offset + LONGEST_ATTRIBUTES));
  const isTagLine = (offset: number): boolean => at(TAG)(offset) && !at(TAG_THEN_OTHER)(offset);

  const { flow, text: inline } = library();
  const statement = where(at(STATEMENT), constructOf(flow, LETTER_I));
  const rawBlock = where(at(RAW_BLOCK), { ...htmlFlow, name: "mdxRawBlock" });
  return {
    tokens: {
      disable: { null: ["codeIndented", "htmlFlow"] },
      flow: {
        [LESS_THAN]: [rawBlock, where(isTagLine, constructOf(flow, LESS_THAN))],
        [BRACE]: where(isExpression, constructOf(flow, BRACE)),
        [LETTER_E]: statement,
        [LETTER_I]: statement,
      },
      text: {
        [LESS_THAN]: where(at(TAG), constructOf(inline, LESS_THAN)),
        [BRACE]: where(isExpression, constructOf(inline, BRACE)),
      },
    },
    tree,
    explain: (error) => explain(error, start),
  };
}
