import type { Data } from "mdast";
import { defListFromMarkdown } from "mdast-util-definition-list";
import { defList } from "micromark-extension-definition-list";
import { dialectOf } from "../../dialects/index.js";
import type { Syntax } from "./syntax.js";

declare module "mdast-util-definition-list" {
  // The library gives it the data of a plain unist node.
  interface DefListNode {
    data?: Data;
  }
}

/** A term, and below it a line that starts with a colon. */
export const definitionLists: Syntax = {
  isOn: (settings) => dialectOf(settings).definitionLists === true,
  sign: /\n[ \t>]*:[ \t]/,
  tokens: defList,
  tree: defListFromMarkdown,
};
