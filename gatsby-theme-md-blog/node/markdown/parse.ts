import type { Nodes, Root } from "mdast";
import remark from "remark";
import remarkFootnotes from "remark-footnotes";
import type { Settings } from "../options/settings.js";
import { blockParserPlugins } from "./blocks/index.js";
import { quickGfm } from "./quick-gfm.js";

/** More than are ever between inspection and rendering at once, and few enough to cost no memory. */
const KEPT_TREES = 64;

interface Parser {
  parse(text: string): Root;
  kept: Map<string, Root>;
}

const parsers = new WeakMap<Settings, Parser>();

/** The theme's syntax, as remark 13 plugins: each a `plugin` or `[plugin, options]`. */
export function syntaxPlugins(settings: Settings): unknown[] {
  const { gfm, footnotes } = settings.markdown;
  return [
    ...(gfm ? [quickGfm] : []),
    ...(footnotes ? [[remarkFootnotes, { inlineNotes: true }]] : []),
    ...blockParserPlugins(settings),
  ];
}

function parserFor(settings: Settings): Parser {
  let parser = parsers.get(settings);
  if (!parser) {
    const processor = remark().use(syntaxPlugins(settings) as never);
    parser = { parse: (text) => processor.parse(text) as Root, kept: new Map() };
    parsers.set(settings, parser);
  }
  return parser;
}

/** Several times faster than `structuredClone`, as it shares the positions. */
function copy<Node extends Nodes>(node: Node): Node {
  return {
    ...node,
    ...(node.data && { data: structuredClone(node.data) }),
    ...("children" in node && { children: node.children.map(copy) }),
  };
}

/** Parses a body, and keeps a copy for `takeParsed`: parsing is the slowest step, and rendering usually follows. */
export function parseAndKeep(text: string, settings: Settings): Root {
  const { parse, kept } = parserFor(settings);
  const tree = parse(text);
  kept.set(text, copy(tree));
  if (kept.size > KEPT_TREES) kept.delete(kept.keys().next().value as string);
  return tree;
}

export function takeParsed(text: string, settings: Settings): Root | undefined {
  const { kept } = parserFor(settings);
  const tree = kept.get(text);
  kept.delete(text);
  return tree;
}
