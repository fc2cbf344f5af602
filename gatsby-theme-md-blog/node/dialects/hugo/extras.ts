import { switchAt } from "../data.js";
import type { OldConfig } from "../dialect.js";
import { inProse, tildesInWords, type Quirk } from "../quirks.js";
import { editProse } from "../tags/edits.js";
import type { Body } from "../text/body.js";

const EXTRAS = [
  { name: "mark", tag: "mark", size: 2, pattern: String.raw`==[^\s=](?:[^=\n]*[^\s=])?==` },
  { name: "insert", tag: "ins", size: 2, pattern: String.raw`(?<!\w)\+\+[^\s+](?:[^+\n]*[^\s+])?\+\+` },
  { name: "subscript", tag: "sub", size: 1, pattern: String.raw`(?<!~)~[^\s~]+~(?!~)` },
  { name: "superscript", tag: "sup", size: 1, pattern: String.raw`\^[^\s^[\]]+\^` },
];

/** Formulas, addresses and tags, in which those signs mean something else. */
const OTHER = String.raw`\$\$[^$]+\$\$|\$[^$\n]+\$|\\\(.*?\\\)|\\\[[^]{1,2000}?\\\]|\]\([^)\n]*\)|https?://\S+|<[a-z][^<>]*>`;

const isOn = (name: string, config: OldConfig): boolean =>
  switchAt(config, `markup.goldmark.extensions.extras.${name}.enable`, false);

/** `==marked==`, `++new++`, `H~2~O` and `1^st^`, each if the config turns it on. */
export function readExtras(body: Body, config: OldConfig): Body {
  return EXTRAS.filter(({ name }) => isOn(name, config)).reduce(
    (rewritten, { tag, size, pattern }) =>
      editProse(rewritten, `${OTHER}|${pattern}`, (written) =>
        /^[=+~^]/.test(written) ? `<${tag}>${written.slice(size, -size)}</${tag}>` : written,
      ),
    body,
  );
}

const caretsInWords: Quirk = {
  ...inProse("^", /(?<!\[)\^[^\s^](?:[^^]{0,300}[^\s^[])?\^/),
  did: "raised the text between two carets",
  here: "the carets are shown",
};

/** Hugo pairs these marks across words too, as in `2^3 + 3^2`. */
export function extrasQuirks(config: OldConfig): Quirk[] {
  const tildes = isOn("subscript", config)
    ? { ...tildesInWords, did: "lowered the text between two tildes" }
    : tildesInWords;
  return isOn("superscript", config) ? [tildes, caretsInWords] : [tildes];
}
