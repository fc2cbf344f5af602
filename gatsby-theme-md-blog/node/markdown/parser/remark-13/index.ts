// The parser of sites whose syntax plugins were made for remark 13. It gains no new syntax.
import { createRequire } from "node:module";
import type { Root } from "mdast";
import type { Settings } from "../../../options/settings.js";
import type { Problem } from "../../../problems/problem.js";
import type { SyntaxPlugin } from "../../user-plugins/syntax.js";
import { math } from "../math.js";

interface Processor {
  use(plugin: unknown, ...parameters: unknown[]): Processor;
  data(name: string, value: unknown): Processor;
  parse(text: string): Root;
}

interface OldParser {
  create(settings: Settings, plugins: SyntaxPlugin[]): (text: string) => Root;
  problems: Problem[];
  /** For a plugin that fails on it. */
  fix: string;
}

function create(settings: Settings, plugins: SyntaxPlugin[]): (text: string) => Root {
  // The transformer's own copies, so that the theme need not install them.
  const require = createRequire(createRequire(import.meta.url).resolve("gatsby-transformer-remark/package.json"));
  const processor = (require("remark") as () => Processor)();
  if (math.isOn(settings))
    processor.data("micromarkExtensions", [math.tokens]).data("fromMarkdownExtensions", [math.tree]);
  if (settings.markdown.gfm) processor.use(require("remark-gfm"));
  if (settings.markdown.footnotes) processor.use(require("remark-footnotes"), { inlineNotes: true });
  for (const { plugin, parameters, tree } of plugins) {
    // remark 13 would skip a list of extensions without a word, and lose the text that they parse.
    if (tree.some(Array.isArray)) throw new Error("it needs a newer remark");
    // In a function of its own, since `use` would merge it with the same plugin above.
    processor.use(function (this: Processor) {
      Reflect.apply(plugin, this, parameters);
    });
  }
  return (text) => processor.parse(text);
}

/** Plugins of that time look at `this.Parser`, or keep their state with `setData`. Later ones do neither. */
function isOld({ isFromGatsbyPlugin, readsParser, tree }: SyntaxPlugin): boolean {
  const handlers = tree.flat().flatMap(({ enter, exit }) => Object.values({ ...enter, ...exit }));
  return isFromGatsbyPlugin || readsParser || handlers.some((handler) => /\.[gs]etData\(/.test(String(handler)));
}

/** Nothing unless one of these plugins needs it. */
export function remark13For(plugins: SyntaxPlugin[]): OldParser | undefined {
  const names = [...new Set(plugins.filter(isOld).map(({ name }) => name))].join(", ");
  if (!names) return undefined;
  const hint: Problem = {
    severity: "hint",
    kind: "old-parser",
    message: `posts are parsed by remark 13, for the syntax of ${names}`,
    fix:
      "Use a current version in markdown.remarkPlugins, or remove it: GFM, footnotes and maths are built in. " +
      "Wrapped lines then stay in their lists and quotes, and the theme's newer syntax works.",
  };
  const fix = `The syntax of ${names} keeps the site on remark 13, so every plugin that adds syntax must be made for that.`;
  return { create, problems: [hint], fix };
}
