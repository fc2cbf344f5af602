import type { Root as HtmlRoot } from "hast";
import type { Root } from "mdast";
import { remark } from "remark";
import { unified, type Processor } from "unified";
import { VFile } from "vfile";
import { fileLine } from "../../content/entry.js";
import type { UnifiedPlugin } from "../../options/markdown-options.js";
import type { Options } from "../../options/schema.js";
import type { RenderContext } from "../types.js";
import { blame } from "./plugin-error.js";

export interface NamedPlugin {
  name: string;
  plugin: UnifiedPlugin;
  parameters: unknown[];
}

type ListName = "remarkPlugins" | "rehypePlugins";

export function namePlugins(markdown: Options["markdown"], list: ListName): NamedPlugin[] {
  return markdown[list].map((item, index) => {
    const [plugin, ...parameters] = Array.isArray(item) ? item : [item];
    const place = `markdown.${list}[${index}]`;
    return { name: ["", "default"].includes(plugin.name) ? place : `${plugin.name} (${place})`, plugin, parameters };
  });
}

export const rehypeProcessor = (): Processor => unified();

/** remark, with its parser and compiler under the names that older plugins know too. */
export const remarkProcessor = (): Processor =>
  (remark() as unknown as Processor).use(function () {
    Object.assign(this, { Parser: this.parser, Compiler: this.compiler });
  });

// One file for both trees of a rendering, since plugins hand each other data through it.
const files = new WeakMap<RenderContext, VFile>();

function fileFor(context: RenderContext): VFile {
  const { entry, settings } = context;
  const file =
    files.get(context) ??
    new VFile({
      cwd: settings.root,
      path: entry.file,
      value: entry.body,
      // Its name before vfile 5, which plugins of remark 13's time read.
      contents: entry.body,
      data: { frontmatter: structuredClone(entry.frontmatter) },
    });
  files.set(context, file);
  return file;
}

/** A step that runs the plugins in order, each in a processor of its own so that a failure has a name. */
export function unifiedStep(
  plugins: NamedPlugin[],
  createProcessor: () => Processor,
): (tree: Root | HtmlRoot, context: RenderContext) => Promise<void> {
  const chain = plugins.map(({ name, plugin, parameters }) => ({
    name,
    processor: undefined as Processor | undefined,
    create: (): Processor =>
      createProcessor()
        .use(plugin as (...parameters: unknown[]) => undefined, ...parameters)
        .freeze(),
  }));
  return async (tree, context) => {
    for (const link of chain) {
      const file = fileFor(context);
      const result = await blame(link.name, () => (link.processor ??= link.create()).run(tree, file));
      if (result !== tree) Object.assign(tree, result);
      for (const { reason, line, fatal } of file.messages.splice(0)) {
        context.host.report({
          severity: fatal ? "error" : "warning",
          kind: "plugin-message",
          file: context.entry.file,
          line: line ? fileLine(context.entry, line) : undefined,
          message: `the plugin ${link.name} says: ${reason}`,
        });
      }
    }
  };
}
