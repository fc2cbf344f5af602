import { isData, type Data } from "../../dialects/data.js";
import { THEME } from "../../fs/theme-name.js";
import type { TrailingSlash } from "../../options/settings.js";

/** The new site's Gatsby config, as data. */
export interface NewConfig {
  siteMetadata: Data;
  pathPrefix?: string;
  trailingSlash?: TrailingSlash;
  options: Data;
  /** The old site's own template tags, with the number of uses of each. */
  shortcodes: Map<string, number>;
}

const WIDTH = 100;

/** The only thing that is written as code. Every string, and so all that the old site said, is written as a literal. */
const PLACEHOLDER = Symbol("unfinished");

const PLACEHOLDER_SOURCE = `// Stands in for a template tag of the old site: it keeps the text between a pair of tags, and check gives a hint at
// each use. Replace each below with a function that returns Markdown, such as ({ args, named, body }) => \`> \${body}\`.
const unfinished = Object.assign(({ body }) => body ?? "", { unfinished: true });
`;

function keySource(key: string): string {
  if (key === "__proto__") return '["__proto__"]';
  return /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
}

function source(value: unknown, indent = ""): string {
  if (value === PLACEHOLDER) return "unfinished";
  if (typeof value !== "object" || value === null) return JSON.stringify(value ?? null);
  const inner = `${indent}  `;
  const items = Array.isArray(value)
    ? value.map((item) => source(item, inner))
    : Object.entries(value).flatMap(([key, item]) =>
        item === undefined ? [] : `${keySource(key)}: ${source(item, inner)}`,
      );
  const line = Array.isArray(value) ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`.replace(/^\{ +\}$/, "{}");
  if (indent && !line.includes("\n") && inner.length + line.length <= WIDTH) return line;
  return [line[0], ...items.map((item) => `${inner}${item},`), indent + line.at(-1)].join("\n");
}

/** The text of gatsby-config.mjs. */
export function configSource({ options, shortcodes, ...site }: NewConfig): string {
  const placeholders = Object.fromEntries([...shortcodes.keys()].map((name) => [name, PLACEHOLDER]));
  const markdown = {
    ...(isData(options.markdown) && options.markdown),
    shortcodes: shortcodes.size ? placeholders : undefined,
  };
  return `${shortcodes.size ? `${PLACEHOLDER_SOURCE}\n` : ""}/** @type {import("${THEME}").ThemeOptions} */
const options = ${source({ ...options, markdown })};

export default ${source(site).slice(0, -1)}  plugins: [{ resolve: "${THEME}", options }],
};
`;
}
