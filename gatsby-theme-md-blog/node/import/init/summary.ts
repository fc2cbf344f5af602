import type { OldSite } from "../old-site/old-site.js";
import { plural } from "../../problems/format.js";

/** What the move could not do. */
export interface Leftovers {
  /** The names of settings. */
  unread: OldSite["unread"];
  /** Files, by the reason. */
  left: Map<string, string[]>;
  /** Template tags, with the number of uses. */
  shortcodes: Map<string, number>;
  notes: string[];
}

const MOST_FILES_SHOWN = 8;

/** Line breaks and escape codes in an old name reach neither the terminal nor the README. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, " ");

/** A paragraph for each kind. `quote` marks a name, and `most` bounds a list of files. */
function paragraphs(
  { unread, left, shortcodes, notes }: Leftovers,
  quote: (name: string) => string,
  most: number,
): string[] {
  const list = (names: string[]): string =>
    names.slice(0, most).map(quote).join(", ") +
    (names.length > most ? `, and ${names.length - most} more in README.md` : "");
  const tags = [...shortcodes].map(([name, count]) => `${quote(name)} (${plural(count, "use")})`);
  return [
    ...(tags.length
      ? [`The old site's own tags, to fill in under markdown.shortcodes in gatsby-config.mjs: ${tags.join(", ")}.`]
      : []),
    ...(unread.length ? [`Settings that were not carried over: ${unread.map(quote).join(", ")}.`] : []),
    ...[...left].map(([reason, files]) => `Not copied, as ${reason}: ${list(files)}.`),
    ...notes,
  ].map(printable);
}

export const describeLeftovers = (leftovers: Leftovers): string[] =>
  paragraphs(leftovers, (name) => name, MOST_FILES_SHOWN);

/** The text of the new site's README.md. */
export function readmeSource(leftovers: Leftovers): string {
  const todo = paragraphs(leftovers, (name) => `\`${name.replaceAll("`", "'")}\``, Infinity);
  return `# A Markdown blog

It runs on Gatsby and gatsby-theme-md-blog. Its settings are in \`gatsby-config.mjs\`, and what is in \`static/\` is published as it is.

\`\`\`sh
npm install
npm start                        # http://localhost:8000, with drafts
npm run build                    # writes the site to public/
npm run md-blog -- new "A title" # starts a post
npm run md-blog -- check         # finds problems without a build
\`\`\`

If there is a \`vendor/\`, it holds the theme: commit it with the rest.
${todo.length ? `\n## Left to do\n\n${todo.map((line) => `- ${line}\n`).join("")}` : ""}`;
}
