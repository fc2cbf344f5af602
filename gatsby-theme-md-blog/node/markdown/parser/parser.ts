import type { Root } from "mdast";
import { toString } from "mdast-util-to-string";
import { remark } from "remark";
import type { Entry } from "../../content/entry.js";
import { isMdxFile } from "../../fs/file-kinds.js";
import { lazily } from "../../fs/memoize.js";
import type { Settings } from "../../options/settings.js";
import type { Problem } from "../../problems/problem.js";
import { PluginError } from "../user-plugins/plugin-error.js";
import type { SyntaxPlugin } from "../user-plugins/syntax.js";
import { cjkEmphasis } from "./cjk.js";
import { containers } from "./containers.js";
import { definitionLists } from "./definition-lists.js";
import { footnotes } from "./footnotes.js";
import { gfm } from "./gfm.js";
import { inlineNotes } from "./inline-notes.js";
import { longParagraphs } from "./long-paragraphs.js";
import { mathBrackets } from "./math-brackets.js";
import { mathInTables } from "./math-in-tables.js";
import { looseEmphasis } from "./loose-emphasis.js";
import { math } from "./math.js";
import { mdxSyntax } from "./mdx/index.js";
import { remark13For } from "./remark-13/index.js";
import type { Syntax } from "./syntax.js";
import { withWikilinks } from "./wikilinks.js";

/** What the theme adds to CommonMark. Of two that start with the same character, the later is tried first. */
const syntaxesFor = (settings: Settings): Syntax[] => [
  cjkEmphasis,
  longParagraphs,
  ...looseEmphasis(settings),
  definitionLists,
  ...gfm,
  footnotes,
  inlineNotes,
  math,
  mathInTables,
  mathBrackets,
  ...containers,
];

/** The entry that a text is of. It decides whether the text is MDX, and which wikilinks it has. */
type Origin = Pick<Entry, "file" | "wikilinks">;

export type Parse = (text: string, origin?: Origin) => Root;

export interface Parser {
  /** @throws {PluginError} if the syntax of a user's plugin fails, or {MdxSyntaxError}. */
  parse: Parse;
  /** About the choice of parser. */
  problems: Problem[];
}

function remark15(settings: Settings, plugins: SyntaxPlugin[]): Parse {
  const syntaxes = syntaxesFor(settings).filter((syntax) => syntax.isOn(settings));
  const userReadsWikilinks = lazily(() => plugins.length > 0 && toString(parse("[[a]]")) !== "[[a]]");
  return parse;

  function parse(text: string, { file, wikilinks }: Origin = { file: "" }): Root {
    const needed = syntaxes.filter(({ sign }) => sign.test(text));
    const used = wikilinks && !userReadsWikilinks() ? withWikilinks(needed, text, wikilinks) : needed;
    const mdx = isMdxFile(file) ? [mdxSyntax(text)] : [];
    // MDX is first, to pair its tags before anything else looks at the tree. The user's come last, and so win.
    const all = [...mdx, ...used, ...plugins];
    const processor = remark()
      .data(
        "micromarkExtensions",
        all.flatMap(({ tokens }) => tokens ?? []),
      )
      .data(
        "fromMarkdownExtensions",
        all.flatMap(({ tree }) => tree ?? []),
      );
    try {
      return processor.parse(text);
    } catch (error) {
      throw mdx[0]?.explain(error) ?? error;
    }
  }
}

function throws(run: () => unknown): boolean {
  try {
    run();
    return false;
  } catch {
    return true;
  }
}

/** The parser of every body, with the theme's syntax and that of the user's plugins. */
export function createParser(settings: Settings, plugins: SyntaxPlugin[] = []): Parser {
  const { create = remark15, problems = [], fix } = remark13For(plugins) ?? {};
  let parseAll: Parse | undefined;
  function parse(text: string, origin?: Origin): Root {
    // remark 13 cannot read MDX, nor can remark 15 use the plugins that need remark 13.
    if (create !== remark15 && origin && isMdxFile(origin.file)) return remark15(settings, [])(text, origin);
    try {
      return (parseAll ??= create(settings, plugins))(text, origin);
    } catch (error) {
      // All syntax runs in one pass, so the plugin at fault is the one that also fails alone.
      const failsWith = (some: SyntaxPlugin[]): boolean => throws(() => create(settings, some)(text, origin));
      const culprit = failsWith([]) ? undefined : plugins.find((plugin) => failsWith([plugin]));
      throw culprit ? new PluginError(culprit.name, error, fix) : error;
    }
  }
  return { parse, problems };
}
