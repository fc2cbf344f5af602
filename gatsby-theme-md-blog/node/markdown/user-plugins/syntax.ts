import type { Extension as TreeBuilder } from "mdast-util-from-markdown";
import type { Extension as Tokens } from "micromark-util-types";
import { remarkProcessor, type NamedPlugin } from "./unified-plugins.js";

/** A user's plugin, and what it adds to the parser. */
export interface SyntaxPlugin extends NamedPlugin {
  tokens: Tokens[];
  tree: (TreeBuilder | TreeBuilder[])[];
  /** Whether it comes from the `setParserPlugins` of a gatsby-remark-* plugin. */
  isFromGatsbyPlugin: boolean;
  /** Whether it looked at `this.Parser` while it was set up. */
  readsParser: boolean;
}

/** Sets a plugin up on a processor of its own, to see what it adds. */
export function readSyntax(named: NamedPlugin, isFromGatsbyPlugin: boolean): SyntaxPlugin {
  const found: SyntaxPlugin = { ...named, tokens: [], tree: [], isFromGatsbyPlugin, readsParser: false };
  const processor = remarkProcessor().use(function () {
    const { parser } = this;
    const get = (): unknown => {
      found.readsParser = true;
      return parser;
    };
    Object.defineProperty(this, "Parser", { get, set: get });
    Reflect.apply(named.plugin, this, named.parameters);
  });
  try {
    const { micromarkExtensions = [], fromMarkdownExtensions = [] } = processor.freeze().data();
    return { ...found, tokens: micromarkExtensions, tree: fromMarkdownExtensions };
  } catch {
    // It fails again on a post, and is reported with that.
    return found;
  }
}

export const addsSyntax = ({ tokens, tree }: SyntaxPlugin): boolean => tokens.length + tree.length > 0;
