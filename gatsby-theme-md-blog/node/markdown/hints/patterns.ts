import type { Settings } from "../../options/settings.js";

/** Markup that, found in the text of a page, was most likely meant as markup. Each repeat is bounded, to stay linear. */
export interface Pattern {
  kind: string;
  pattern: RegExp;
  /** What it would have been. */
  meant: string;
  /** What to type, given the match as it was written. Nothing if, on a closer look, it is no mistake. */
  fix: (written: string, groups: string[]) => string | undefined;
  isOn?: (settings: Settings) => boolean;
}

const gfm: Pattern["isOn"] = ({ markdown }) => markdown.gfm;
export const JSX_FIX = `Write it as HTML, such as style="color: red". For JSX, rename the file to .mdx and set markdown.mdx.`;

function emphasisFix(written: string, [marks = ""]: string[]): string | undefined {
  const inner = written.slice(marks.length, -marks.length).replace(/\s*\n[\s>]*/g, " ");
  // Globs, pointers and Python's `**kwargs`.
  if (!/\p{L}/u.test(inner) || /^[/.]|[/(]$|^(kw)?args|, $/.test(inner)) return undefined;
  if (inner !== inner.trim()) return `Write ${marks}${inner.trim()}${marks}, with no space inside the marks.`;
  const tag = { "**": "strong", __: "strong", "~~": "del" }[marks] ?? "em";
  return `Put a space outside the marks, or write <${tag}>${inner}</${tag}>.`;
}

function linkFix(written: string, [, destination = ""]: string[]): string | undefined {
  const label = written.slice(0, written.length - destination.length - 2);
  const [, url, title] = /^\s*(\S+)\s+["'“‘](.*?)["'”’]?\s*$/s.exec(destination) ?? [];
  if (url) return `Write ${label}(${url} "${title?.replaceAll('"', '\\"')}").`;
  const typed = written.slice(label.length + 1, -1).trim();
  if (typed.includes("{{")) return undefined;
  return /\s/.test(typed) ? `Write ${label}(<${typed.replace(/\s*\n\s*/g, "")}>), or %20 for each space.` : undefined;
}

/** Markdown that is sound, and is text only because it stands in a block of HTML. */
export const MARKDOWN_IN_HTML =
  /!?\[[^[\]\n]{0,200}\]\([^\s()]{1,500}(?: "[^"\n]{0,200}")?\)|\*\*[^\s*][^*\n]{0,200}\*\*|(?<=^|\s)([*_])\p{L}[^*_\n]{0,200}(?<=\S)\1(?![\p{L}\d])|`[^`\n]{1,200}`|^(?:#{1,6}|[-*>]|1\.) \S.{0,40}|^```.{0,20}|^\|.{1,200}\|$/mu;

export const PATTERNS: Pattern[] = [
  {
    kind: "unread-emphasis",
    pattern: /(?<![*~])(\*\*\*?|~~)(?![*~])(?:(?<=^..)|(?! [^*~\n]{0,300} \1))[^*~]{1,600}\1(?![*~])/gm,
    meant: "emphasis",
    fix: (written, groups) =>
      groups[0] === "~~" && !/^~~[\p{L} ]/u.test(written) ? undefined : emphasisFix(written, groups),
  },
  {
    kind: "unread-emphasis",
    pattern: /(?<=^|\s)(\*)\p{L}[^*\n]{0,100}(?:[:.!?]\*(?=\p{L})|(?<=\p{L}{2}[:.!?,]?) \*(?=\p{L}{2}|$))/gmu,
    meant: "emphasis",
    fix: emphasisFix,
  },
  {
    kind: "unread-emphasis",
    pattern:
      /(?<=^|\s)\*\*(?!(?:kw)?args|opt|param)\p{L}[^*\n]{0,40}|(?<!\p{L})\p{L}{3,30}[.!?:]?\*\*(?=[.,]?(?:\s|$))/gmu,
    meant: "emphasis",
    fix: () =>
      "Put ** at both ends of the bold text, with no space inside them. For the signs themselves, write \\*\\*.",
  },
  {
    kind: "unread-code",
    // Not TeX's ``quotes'', .NET's Func`2, Vim's `a, or an accent typed for an apostrophe.
    pattern: /(?<![\p{L}`])`{1,3}(?![^`]{0,300}')[\p{L}{<.$][^\s`]{2}[^`\n]{0,40}/gu,
    meant: "code",
    fix: () => "Open and close the code with the same number of backticks. For the sign itself, write \\`.",
  },
  {
    kind: "unread-link",
    pattern: /(!|(?<![\w\]\uFFFC]))\[[^[\]]{0,300}\]\(((?:[^()]|\([^()\n]{0,100}\)){1,500})\)/g,
    meant: "a link",
    fix: linkFix,
  },
  {
    kind: "unread-link",
    pattern: /!?\[([^[\]\n]{1,300})\](?: \(|（|\((?![^\n]{0,500}\)))(https?:\/\/[^\s()（）]{1,500})[)）]?/g,
    meant: "a link",
    fix: (written, [label = "", url]) =>
      /^\d+$/.test(label) ? undefined : `Write ${written.slice(0, written.indexOf("]") + 1)}(${url}).`,
  },
  {
    kind: "unread-link",
    pattern: /\(([^()\n]{1,200})\)\[(https?:\/\/[^\s\]]{1,500})\]/g,
    meant: "a link",
    fix: (written, [label = "", url]) => `Write [${written.slice(1, label.length + 1)}](${url}).`,
  },
  {
    kind: "unread-link",
    pattern: /\]\((?:https?:\/)?\/[^\s]{1,500}/g,
    meant: "a link",
    fix: () => "Write it as [text](<URL>), and put a \\ before any other bracket in the text.",
  },
  {
    kind: "undefined-reference",
    pattern: /(?<=^|[\s(])!?\[([^[\]\n]{4,200})\]\[([^[\]\n^]{0,60})\](?![[(])/gm,
    meant: "a link",
    fix: (_, [text = "", label]) =>
      /\p{L}{2}/u.test(text) && !/^\w-\w/.test(text)
        ? `Add a line "[${label || text}]: <its URL>", with a blank line above it.`
        : undefined,
  },
  {
    kind: "undefined-reference",
    pattern: /(?<![/^([])\[\^(\d{1,3}|[a-z]{3,30}(?:[-_]?\w{1,30}){0,1})\](?![*+{:])/g,
    meant: "a footnote",
    fix: (written) => `Add a line "${written}: <the note>".`,
    isOn: ({ markdown }) => markdown.footnotes,
  },
  {
    kind: "unread-heading",
    pattern: /^(#{2,6})[\u00a0\u3000]?([\p{L}\d][^\n]{0,200})/gmu,
    meant: "a heading",
    fix: (written, [marks = ""]) => `Write ${marks} ${written.slice(marks.length).trim()}, with a plain space.`,
  },
  {
    kind: "unread-table",
    pattern: /(?<=\n)[ >]{0,20}(?=[^\n]{0,500}\|)\|? *:?-+:? *(?:\| *:?-+:? *){0,50}\|? *$/gm,
    meant: "a table",
    fix: () => "Give this row as many cells as the row above it, and leave a blank line above the table.",
    isOn: gfm,
  },
  {
    kind: "template-tag",
    pattern:
      /\{\{-?\s*(?:(?:site|page|post|config|theme)\.[\w.-]|(?:[^{}\n]{0,100} )?\.(?:Site|Page|Params)\.)[^{}\n]{0,200}\}\}/g,
    meant: "a value",
    fix: () => "Write the value itself, or give it in the option markdown.variables.",
  },
  {
    kind: "template-tag",
    pattern:
      /\{ ?%-? *[a-z][^{}]{0,300}?(?:% *\}|\}|%$)|\{%-? *[a-z][^{}\n]{0,300}$|\{\{ ?[<%] *\/?[a-z][^{}\n]{0,300}(?:\} ?\}?|$)/gm,
    meant: "a template tag",
    fix: (written) =>
      written.startsWith("{{")
        ? "Write it as {{< name >}}, with no space within {{< or >}}."
        : "Write it as {% name %}, with no space within {% or %}.",
  },
  {
    kind: "jsx-in-markdown",
    pattern:
      /^import\s+(?:[\w$]+|(?:[\w$]+, *)?(?:\{[^{}]{1,300}\}|\* as [\w$]+))\s+from\s+["'][^"'\n]{1,200}["']|^export (?:const [\w$]+ =|default (?:function|\())|(?<=<[A-Za-z][^<>]{0,300}\s)[a-zA-Z]+=(?:\{\{\s*["'\w-]+:|\{(?![{%]))[^\n>]{0,60}/gm,
    meant: "MDX",
    fix: (written) =>
      /^(im|ex)port/.test(written)
        ? "Rename the file to .mdx and set markdown.mdx, or put the line in a code block."
        : JSX_FIX,
  },
];
