import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfmAutolinkLiteral } from "micromark-extension-gfm-autolink-literal";
import { gfmStrikethrough } from "micromark-extension-gfm-strikethrough";
import { gfmTable } from "micromark-extension-gfm-table";
import { gfmTaskListItem } from "micromark-extension-gfm-task-list-item";
import type { Extension } from "micromark-util-types";
import type { Syntax, TreeBuilder } from "./syntax.js";

const isOn: Syntax["isOn"] = ({ markdown }) => markdown.gfm;

/** The part of GFM's tree builder that handles a token. */
export function gfmBuilder(token: string): TreeBuilder | undefined {
  return gfmFromMarkdown().find(({ enter, exit }) => token in { ...enter, ...exit });
}

/** One of the three kinds of bare address. The one for e-mail tries every word, which doubles the time of a parse. */
function autolinks(name: string): Extension {
  const starts = Object.entries(gfmAutolinkLiteral().text ?? {}).flatMap(([code, constructs = []]) => {
    const wanted = [constructs].flat().filter((construct) => construct.name === name);
    return wanted.length ? [[code, wanted] as const] : [];
  });
  return { text: Object.fromEntries(starts) };
}

/** GitHub's additions, but for footnotes. */
export const gfm: Syntax[] = [
  { isOn, sign: /https?:\/\//i, tokens: autolinks("protocolAutolink") },
  { isOn, sign: /www\./i, tokens: autolinks("wwwAutolink") },
  { isOn, sign: /[\w+.-]@[\w.-]/, tokens: autolinks("emailAutolink") },
  { isOn, sign: /https?:\/\/|www\.|@/i, tree: gfmBuilder("literalAutolink") },
  { isOn, sign: /~/, tokens: gfmStrikethrough(), tree: gfmBuilder("strikethrough") },
  { isOn, sign: /\||:-|-:/, tokens: gfmTable(), tree: gfmBuilder("table") },
  { isOn, sign: /\[[\sx]\]/i, tokens: gfmTaskListItem(), tree: gfmBuilder("taskListCheckValueChecked") },
];
