import { WHOLE, type Quirk } from "../quirks.js";

const hasBar = (line: string): boolean => /(?<!\\)\|/.test(line.replace(/`[^`]*`|<code>.*?<\/code>/g, ""));

export const kramdownQuirks: Quirk[] = [
  {
    types: ["paragraph"],
    find: ({ written }) => /(?<=\n[ >]{0,40})\d+\.[ \t].*/.exec(written),
    did: "began a list at this number",
    here: "the sentence goes on",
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
    find: ({ node, written }) =>
      Boolean(node.data?.hProperties) && /(?<= )\{(?:\.|#[^\s{}]+ +[^\s}]|\w+=)[^{}\n]*\}$/.exec(written),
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
    types: ["list"],
    find: ({ written }) => /^\d+\).*/.exec(written),
    did: "began no list at a number with a bracket",
    here: "it is a list",
  },
  {
    types: ["text"],
    find: ({ written }) => /(?<!\\)\*{4,}|(?<=\s)_{4,}/.exec(written),
    did: "took some of these marks for emphasis",
    here: "they are all shown",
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
