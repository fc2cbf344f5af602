import { WHOLE, type Quirk, type WrittenNode } from "../quirks.js";
import { FOREIGN_BRACES } from "./heading-id.js";

const hasBar = (line: string): boolean => /(?<!\\)\|/.test(line.replace(/`[^`]*`|<code>.*?<\/code>/g, ""));

const FENCE = /^(`{3,}|~{3,})(.*)/;

/** Its first line has more than a language, or no line of its own closes it. */
function isUnreadFence(written: string): boolean {
  const [, fence, info = ""] = FENCE.exec(written) ?? [];
  if (!fence) return false;
  return /\S\s+\S/.test(info) || !new RegExp(`\\n[ \\t>]*${fence}+\\s*$`).test(written);
}

/** A placeholder such as `<file-name>`, with markup or punctuation after it. One with no hyphen has a hint of its own. */
function unclosedTag({ node, written, body }: WrittenNode): RegExpExecArray | false | null {
  const tags = "children" in node ? node.children.flatMap((child) => (child.type === "html" ? child.value : [])) : [];
  const match = tags.length > 0 && /<([a-z]+-[a-z-]+)>(?=[^]{0,2000}?(?:--|\.\.\.|["'*`]|\]\())/.exec(written);
  return match && tags.includes(match[0]) && !body.includes(`</${match[1]}`) && match;
}

export const kramdownQuirks: Quirk[] = [
  {
    types: ["paragraph"],
    find: unclosedTag,
    did: "read no Markdown or punctuation after this tag, which nothing closes",
    here: "they are read, and the tag is still not shown",
  },
  {
    types: ["html"],
    find: ({ written }) => !/<(script|style|textarea|!--)/i.test(written) && /<[a-z][^<>"']{0,200}(?=<)/i.exec(written),
    did: "showed this as text, since no > ends it",
    here: "it is taken for a tag, and not shown",
  },
  {
    types: ["paragraph", "tableCell"],
    find: ({ written }) => /(?<!`)<(kbd|samp|tt|var|code)>[^<`]{0,100}\\[!-/:-@[-`{-~]/.exec(written),
    did: "read no Markdown in this element, and showed the backslash",
    here: "it is an escape",
  },
  {
    types: ["code"],
    find: ({ written }) => isUnreadFence(written) && FENCE.exec(written),
    did: "showed this fence as text, as it is not closed or has more than a language after it",
    here: "it starts a block of code",
  },
  {
    types: ["table"],
    find: ({ node, written, body }) => {
      const above = body.slice(Math.max((node.position?.start.offset ?? 0) - 300, 0), node.position?.start.offset);
      const below = body.slice(node.position?.end.offset, (node.position?.end.offset ?? 0) + 40);
      const touchesText = /[^\s>}][ \t]?\n[ \t>]*$/.test(above) || /^[ \t]*\n[ \t>]*[^\s>{]/.test(below);
      return (touchesText || !written.split("\n").every((row) => /\||\{:/.test(row))) && /^.*/.exec(written);
    },
    did: "showed this table as text, as no blank line parts it from its neighbours",
    here: "it is a table",
  },
  {
    types: ["text"],
    find: ({ written, before, isInLink }) =>
      before !== "<" &&
      (isInLink ? /https?:\/\/[!-~]{0,300}?--/ : /https?:\/\/[!-~]{0,300}?(?:--|\w'\w|[(,=]')/).exec(written),
    did: "made dashes or curly quotes in this address",
    here: "it is shown as typed",
  },
  {
    types: ["inlineCode", "link", "image", "emphasis", "strong"],
    find: ({ node, written, body }) => {
      const end = node.position?.end.offset ?? 0;
      return Boolean(node.data?.hProperties) && /^\{[.#\w]/.test(body.slice(end, end + 2)) && WHOLE.exec(written);
    },
    did: "showed the braces after this",
    here: "they are its attributes",
  },
  {
    types: ["paragraph"],
    find: ({ written }) => written.split("\n").every(hasBar) && WHOLE.exec(written),
    did: "made a table of a text with a | in each line",
    here: "it is a paragraph",
  },
  {
    types: ["inlineCode"],
    find: ({ written, before }) => /\s/.test(before) && /^`\s[^]*/.exec(written),
    did: "showed these backticks, as the first lies between spaces",
    here: "they mark code",
  },
  {
    types: ["heading"],
    find: ({ node, written }) => Boolean(node.data?.hProperties) && FOREIGN_BRACES.exec(written),
    did: "showed these braces in the heading",
    here: "they are its attributes",
  },
  {
    types: ["heading"],
    find: ({ written }) => /^#+(?=\s*$)/.exec(written),
    did: "showed the marks of an empty heading",
    here: "they are not shown",
  },
  {
    types: ["text"],
    find: ({ written }) => /(?<!\\)\\[%&,/;?@^]/.exec(written),
    did: "showed this backslash",
    here: "it is an escape",
  },
  {
    types: ["text"],
    find: ({ written }) => /&\\#\w+;/.exec(written),
    did: "read this as the character that it stands for",
    here: "it is shown as text",
  },
];
