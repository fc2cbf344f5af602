import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfmTable } from "micromark-extension-gfm-table";
import { gfmTaskListItem } from "micromark-extension-gfm-task-list-item";
import { autolinkTokens, webAddressTokens, withPositions } from "./autolinks.js";
import { strikethroughTokens } from "./strikethrough.js";
import type { Syntax, TreeBuilder } from "./syntax.js";

const isOn: Syntax["isOn"] = ({ markdown }) => markdown.gfm;

/** The part of GFM's tree builder that handles a token. */
export function gfmBuilder(token: string): TreeBuilder | undefined {
  return gfmFromMarkdown().find(({ enter, exit }) => token in { ...enter, ...exit });
}

/** GitHub's additions, but for footnotes. */
export const gfm: Syntax[] = [
  { isOn, sign: /https?:\/\//i, tokens: webAddressTokens("protocolAutolink") },
  { isOn, sign: /www\./i, tokens: webAddressTokens("wwwAutolink") },
  { isOn, sign: /[\w+.-]@[\w.-]/, tokens: autolinkTokens("emailAutolink") },
  { isOn, sign: /https?:\/\/|www\.|@/i, tree: withPositions(gfmBuilder("literalAutolink")) },
  { isOn, sign: /~/, tokens: strikethroughTokens, tree: gfmBuilder("strikethrough") },
  { isOn, sign: /\||:-|-:/, tokens: gfmTable(), tree: gfmBuilder("table") },
  { isOn, sign: /\[[\sx]\]/i, tokens: gfmTaskListItem(), tree: gfmBuilder("taskListCheckValueChecked") },
];
