import { switchAt } from "../data.js";
import type { OldConfig } from "../dialect.js";
import { editProse } from "../tags/edits.js";
import type { Body } from "../../scanning/body.js";

const EXTRAS = [
  { name: "mark", tag: "mark", size: 2, pattern: String.raw`==[^\s=](?:[^=\n]*[^\s=])?==` },
  { name: "insert", tag: "ins", size: 2, pattern: String.raw`(?<!\w)\+\+[^\s+](?:[^+\n]*[^\s+])?\+\+` },
  { name: "subscript", tag: "sub", size: 1, pattern: String.raw`(?<!~)~[^\s~]+~(?!~)` },
  { name: "superscript", tag: "sup", size: 1, pattern: String.raw`\^[^\s^[\]]+\^` },
];

/** Formulas, addresses and tags, in which `=`, `+`, `~` and `^` mean something else. */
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
