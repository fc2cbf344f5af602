import type { Nodes, PhrasingContent, Root, Text } from "mdast";
import { toString } from "mdast-util-to-string";
import { gfmAutolinkLiteral } from "micromark-extension-gfm-autolink-literal";
import type { Construct, Extension } from "micromark-util-types";
import { textCutter } from "../tree/text-position.js";
import { walk } from "../tree/walk.js";
import { CJK } from "./cjk.js";
import { substituteCharacters } from "./substitute-characters.js";
import type { TreeBuilder } from "./syntax.js";

const SPACE = 32;

// No space follows an address in Chinese, Japanese or Korean. It ends at their punctuation, at a word that touches its
// host, and at a particle. Other words stay in it, as in /wiki/北京.
const PUNCTUATION = "“”…\u3001-\u3003\u3008-\u301f\uff01-\uff0f\uff1a-\uff20\uff3b-\uff40\uff5b-\uff64";
const IS_PUNCTUATION = new RegExp(`[${PUNCTUATION}]`);
const BEFORE_WORD = new RegExp(
  String.raw`^(?:https?://)?[\w.:-]*[a-z\d](?=${CJK.source})|^[!-~]*(?:[a-z](?=[にでがはのへとも을를은는에이가와과로의도])|(?=を))`,
  "i",
);
const ADDRESS = new RegExp(String.raw`(?:https?://|www\.)[^\s${PUNCTUATION}]*`, "gi");

const endingInCjk = (construct: Construct): Construct =>
  substituteCharacters(construct, (context) => {
    const start = context.now();
    let isAscii = true;
    return (code) => {
      if (code === null || code < 128) return code;
      const character = String.fromCharCode(code);
      if (IS_PUNCTUATION.test(character)) return SPACE;
      if (isAscii && BEFORE_WORD.test(context.sliceSerialize({ start, end: context.now() }) + character)) return SPACE;
      isAscii = false;
      return code;
    };
  });

/** One of the three kinds of bare address. The one for e-mail tries every word, which doubles the time of a parse. */
export function autolinkTokens(name: string, bend = (construct: Construct): Construct => construct): Extension {
  const starts = Object.entries(gfmAutolinkLiteral().text ?? {}).flatMap(([code, constructs = []]) => {
    const wanted = [constructs].flat().filter((construct) => construct.name === name);
    return wanted.length ? [[code, wanted.map(bend)] as const] : [];
  });
  return { text: Object.fromEntries(starts) };
}

export const webAddressTokens = (name: string): Extension => autolinkTokens(name, endingInCjk);

/** A text in parts, cut where an address touches CJK. */
function cutAtAddresses(value: string): Text[] {
  const cuts = [...value.matchAll(ADDRESS)].flatMap(({ 0: address, index }) => [
    ...(CJK.test(value.charAt(index - 1)) ? [index] : []),
    index + (BEFORE_WORD.exec(address)?.[0] ?? address).length,
  ]);
  return [0, ...cuts].map((from, index) => ({ type: "text", value: value.slice(from, cuts[index]) }));
}

function linkAddresses(text: Text, findLinks: (tree: Root) => unknown): PhrasingContent[] {
  const found = cutAtAddresses(text.value).flatMap((part) => {
    const holder: Root = { type: "root", children: [part] };
    findLinks(holder);
    return holder.children as PhrasingContent[];
  });
  if (found.every(({ type }) => type === "text")) return [text];
  const nodes: PhrasingContent[] = [];
  for (const node of found) {
    const last = nodes.at(-1);
    if (node.type === "text" && last?.type === "text") last.value += node.value;
    else if (toString(node)) nodes.push(node);
  }
  const cut = textCutter(text);
  for (const node of nodes) node.position = cut(toString(node).length).position;
  return nodes;
}

/** GFM looks through the finished tree for the addresses that its tokenizer missed, and drops their positions. */
export function withPositions({ transforms, ...builder }: TreeBuilder = {}): TreeBuilder {
  const findLinks = (tree: Root): void => transforms?.forEach((transform) => transform(tree));
  const isCandidate = (node: Nodes): node is Text => node.type === "text" && /:\/\/|www\.|\S@\S/i.test(node.value);
  const transform = (tree: Root): void =>
    walk<Nodes>(tree, (node) => {
      if (!("children" in node) || node.type === "link" || node.type === "linkReference") return false;
      if (!node.children.some(isCandidate)) return true;
      const children = node.children as PhrasingContent[];
      node.children = children.flatMap((child) => (isCandidate(child) ? linkAddresses(child, findLinks) : child));
      return true;
    });
  return { ...builder, transforms: [transform] };
}
