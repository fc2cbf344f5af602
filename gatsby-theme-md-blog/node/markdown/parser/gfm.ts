import { gfmFromMarkdown } from "mdast-util-gfm";
import { gfmTable } from "micromark-extension-gfm-table";
import { gfmTaskListItem } from "micromark-extension-gfm-task-list-item";
import { dialectOf } from "../../dialects/index.js";
import { autolinkTokens, webAddressTokens, withPositions } from "./autolinks.js";
import { strikethroughTokens } from "./strikethrough.js";
import type { Syntax, TreeBuilder } from "./syntax.js";

const isOn: Syntax["isOn"] = ({ markdown }) => markdown.gfm;
const linksAreOn: Syntax["isOn"] = (settings) => isOn(settings) && dialectOf(settings).bareLinks !== false;

/** The part of GFM's tree builder that handles a token. */
export function gfmBuilder(token: string): TreeBuilder | undefined {
  return gfmFromMarkdown().find(({ enter, exit }) => token in { ...enter, ...exit });
}

/** GitHub's additions, but for footnotes. */
export const gfm: Syntax[] = [
  { isOn: linksAreOn, sign: /https?:\/\//i, tokens: webAddressTokens("protocolAutolink") },
  { isOn: linksAreOn, sign: /www\./i, tokens: webAddressTokens("wwwAutolink") },
  { isOn: linksAreOn, sign: /[\w+.-]@[\w.-]/, tokens: autolinkTokens("emailAutolink") },
  { isOn: linksAreOn, sign: /https?:\/\/|www\.|@/i, tree: withPositions(gfmBuilder("literalAutolink")) },
  { isOn, sign: /~/, tokens: strikethroughTokens, tree: gfmBuilder("strikethrough") },
  { isOn, sign: /\||:-|-:/, tokens: gfmTable(), tree: gfmBuilder("table") },
  { isOn, sign: /\[[\sx]\]/i, tokens: gfmTaskListItem(), tree: gfmBuilder("taskListCheckValueChecked") },
];
