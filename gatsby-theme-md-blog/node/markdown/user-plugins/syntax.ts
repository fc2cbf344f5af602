import { createRequire } from "node:module";
import type { UnifiedPlugin } from "../../options/markdown-options.js";
import type { ParserPlugin, RemarkProcessor } from "../blocks/micromark.js";
import { NEEDS_REMARK_13, PluginError } from "./plugin-error.js";

export interface NamedPlugin {
  name: string;
  plugin: UnifiedPlugin;
  parameters: unknown[];
}

export interface Processor extends RemarkProcessor {
  use(plugin: UnifiedPlugin, ...parameters: unknown[]): Processor;
  freeze(): Processor;
  parse(text: string): unknown;
  run(tree: object, file: object): Promise<object | undefined>;
}

/** A processor of the generation that gatsby-transformer-remark parses with. */
export const remark13 = (): Processor => (createRequire(import.meta.url)("remark") as () => Processor)();

const alone = ({ plugin, parameters }: NamedPlugin): Processor => remark13().use(plugin, ...parameters);

function throws(run: () => unknown): boolean {
  try {
    run();
    return false;
  } catch {
    return true;
  }
}

/** A plugin that throws on being set up adds none; its step on the tree reports that, with the post. */
export function addsSyntax(named: NamedPlugin): boolean {
  try {
    const { micromarkExtensions, fromMarkdownExtensions } = alone(named).freeze().data();
    return Boolean(micromarkExtensions ?? fromMarkdownExtensions);
  } catch {
    return false;
  }
}

/** Adds a plugin's syntax to the parser. A failure comes when a post is parsed, and names the plugin. */
export function guardSyntax(named: NamedPlugin): ParserPlugin {
  function attach(this: RemarkProcessor): void {
    const fail = (cause: unknown): never => {
      throw new PluginError(named.name, cause, NEEDS_REMARK_13);
    };
    try {
      // remark 13 would skip a list of extensions without a word, and lose the text that they parse.
      if (alone(named).freeze().data().fromMarkdownExtensions?.some(Array.isArray)) {
        throw new Error("it needs a newer remark");
      }
      Reflect.apply(named.plugin, this, named.parameters);
    } catch (error) {
      this.Parser = () => fail(error);
      return;
    }
    const parse = this.Parser;
    this.Parser = (text, file) => {
      try {
        return parse(text, file);
      } catch (error) {
        // All syntax runs in one pass, so the plugin at fault is the one that also fails alone.
        if (error instanceof PluginError || !throws(() => alone(named).parse(text))) throw error;
        return fail(error);
      }
    };
  }
  return [attach];
}
