import { switchAt, textsAt } from "../data.js";
import type { OldConfig } from "../dialect.js";
import { formulaAsText, inProse, type Quirk } from "../quirks.js";

const PASSTHROUGH = "markup.goldmark.extensions.passthrough";

const dollarsInWords: Quirk = {
  ...inProse("$", /\$[^$\n]{0,300}?(?:--|\.\.\.|["'])[^$\n]{0,300}\$/),
  did: "took the text between these dollars for a formula",
  here: "it is text",
};

export function formulaQuirks(config: OldConfig, curlsQuotes: boolean): Quirk[] {
  if (!switchAt(config, `${PASSTHROUGH}.enable`, false)) return [formulaAsText(curlsQuotes)];
  return textsAt(config, `${PASSTHROUGH}.delimiters.inline`).includes("$") ? [dollarsInWords] : [];
}

export const bareLinkQuirks: Quirk[] = [
  {
    types: ["link"],
    find: ({ written, after }) => /["'\]]/.test(after) && /^https?:\/\/[^/]+\/.*/.exec(written),
    did: "took the sign after this address for a part of it",
    here: "the link ends before it",
  },
  {
    types: ["text"],
    find: ({ written, isInLink }) => !isInLink && /(?<=^|\s)[\w.-]{1,64}@\d{1,3}(?:\.\d{1,3}){3}/.exec(written),
    did: "made a mail link of this login",
    here: "it is text",
  },
];
