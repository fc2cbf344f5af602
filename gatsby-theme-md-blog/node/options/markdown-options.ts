import { selectAll as selectHtml } from "hast-util-select";
import { selectAll as selectMarkdown } from "unist-util-select";
import { z } from "zod";
import { describeError } from "../problems/problem.js";
import { callback, group, switchable, text } from "./parts.js";
import { quoteNumbers } from "./selector.js";
import { shortcodes, variables } from "./shortcode-options.js";

/** A unified plugin. Its parameters are its own affair. */
export type UnifiedPlugin = (...parameters: never[]) => unknown;

const gatsbyPlugin = z.union(
  [text, group({ resolve: text, options: z.record(z.string(), z.unknown()).optional() })],
  "expected a plugin's name, or { resolve, options }",
);

const unifiedPlugin = z.union(
  [callback<UnifiedPlugin>(), z.tuple([callback<UnifiedPlugin>()], z.unknown())],
  "expected an imported plugin, or [plugin, options]",
);

const classNames = z.union([z.string(), z.array(z.string())], "expected a class name or a list of them");
const attributeValue = z.union([z.string(), z.number(), z.boolean(), z.array(z.string())]);

function bySelector<Value extends z.ZodType>(
  value: Value,
  select: (selector: string) => unknown,
): z.ZodRecord<z.ZodString, Value> {
  return z.record(z.string(), value).superRefine((rules, context) => {
    for (const selector of Object.keys(rules)) {
      try {
        select(quoteNumbers(selector));
      } catch (error) {
        context.addIssue({ code: "custom", message: `"${selector}" is not a selector: ${describeError(error)}` });
      }
    }
  });
}

export const markdown = group({
  /** gatsby-remark-* plugins, by name or as `{ resolve, options }`. Those in the site's `plugins/` work too. */
  plugins: z.array(gatsbyPlugin).default([]),
  /** unified plugins for the Markdown tree, as `plugin` or `[plugin, options]`. */
  remarkPlugins: z.array(unifiedPlugin).default([]),
  /** unified plugins for the HTML tree. They run last. */
  rehypePlugins: z.array(unifiedPlugin).default([]),
  /** Tables, task lists, strikethrough and bare links. Default: `true`. */
  gfm: z.boolean().default(true),
  /** `[^note]` footnotes. Default: `true`. */
  footnotes: z.boolean().default(true),
  /** KaTeX maths between dollar signs. Default: `true`. */
  math: switchable({
    /** Commands for every post: `{ "\\R": "\\mathbb{R}" }`. */
    macros: z.record(text, z.string()).default({}),
    /** Also reads `\(…\)` and `\[…\]`. Default: `false`. */
    brackets: z.boolean().default(false),
  }),
  /** Callouts, tabs and other blocks between lines of `:::`. Default: `true`. */
  containers: z.boolean().default(true),
  /** `[[Post]]`, `![[picture.png]]` and `![[Post]]`. Default: `true`. */
  wikilinks: z.boolean().default(true),
  /** Draws `mermaid` code blocks. Default: `true`. */
  diagrams: z.boolean().default(true),
  /** `:tada:` and GitHub's other names for emoji. Default: `true`. */
  emoji: z.boolean().default(true),
  /** Curly quotes in the post's language, dashes and ellipses. Default: `false`, or the dialect's. */
  smartPunctuation: z.boolean().optional(),
  /** A newline in a paragraph is a `<br>`. Default: `false`, or the dialect's. */
  breaks: z.boolean().optional(),
  /** Your own template tags, in any generator's spelling: `{ name: ({ args, named, body, post }) => markdown }`. */
  shortcodes: shortcodes.default({}),
  /** What `{{ name }}` stands for: `{ "site.repository": "…" }`. */
  variables: variables.default({}),
  /** Reads `.mdx` files, whose code the build then runs. Default: `false`. */
  mdx: z.boolean().default(false),
  /** Ends the excerpt of a post that has it. Default: `<!-- more -->`, spaced or not. */
  excerptSeparator: text.default("<!-- more -->"),
  /** Classes by mdast selector: `{ "heading[depth=1]": "title" }`. */
  classMap: bySelector(classNames, (selector) => selectMarkdown(selector, { type: "root" })).default({}),
  /** A class, or default attributes, by CSS selector: `{ table: { className: "data" } }`. */
  attributes: bySelector(
    z.union([z.string(), z.record(z.string(), attributeValue)], "expected a class name or an object of attributes"),
    (selector) => selectHtml(selector, { type: "element", tagName: "p", properties: {}, children: [] }),
  ).default({}),
  /** Where `gist:` embeds come from. */
  gists: group({
    /** The owner of a gist that names none. */
    user: text.optional(),
    /** Default: `https://gist.github.com`. */
    origin: z.url({ protocol: /^https?$/ }).default("https://gist.github.com"),
  }).prefault({}),
});
