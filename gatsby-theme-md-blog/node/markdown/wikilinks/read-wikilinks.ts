import type { Nodes, Parents, PhrasingContent, Text } from "mdast";
import { isImageFile } from "../../fs/file-kinds.js";
import { parseWikilink, WIKILINKS, type Wikilink } from "../../references/wikilink.js";
import { afterInline } from "../attributes/braces.js";
import { addMarkdownAttributes } from "../attributes/merge.js";
import { TOC_MARKER } from "../blocks/toc-markers.js";
import { EMBED, filePlayer } from "../images/embeds.js";
import { splitSize } from "../images/size-in-alt.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";

declare module "mdast" {
  interface TextData {
    /** The whole text is this wikilink, unless a user's plugin has made something else of it. */
    wikilink?: Wikilink;
  }
}

/** Words, rather than `[[1, 2]]`, `[["a"]]` or a shell's `[[ -f a ]]`. */
const LOOKS_LIKE_NAME = /^!?\[\[(?=[^|#]*\p{L})[\p{L}\p{N}_][^"=<>{}$;]*(\||\]\])/u;

const isLink = ({ type }: Nodes): boolean => type === "link" || type === "linkReference";

/** Users' plugins see wikilinks as the text that they are to Markdown, so one that reads them itself wins. */
export const offerWikilinks: MarkdownStep = (tree, { entry }) => {
  if (!entry.wikilinks) return;
  walk<Nodes>(tree, (node) => {
    if (node.type === "wikilink") Object.assign(node, { type: "text", data: { wikilink: parseWikilink(node.value) } });
  });
};

/** Only what was typed, so that a link to a draft cannot give its title away. */
function textOf({ name, part, label }: Wikilink): string {
  const parts = name && part.startsWith("^") ? [] : part.split("#");
  return label || [name, ...parts].filter(Boolean).join(" > ");
}

function nodeFor({ name, reference: url, isEmbed }: Wikilink, shown: Wikilink, isInLink: boolean): PhrasingContent {
  const { alt, size } = splitSize(shown.label);
  if (isEmbed && isImageFile(name)) return { type: "image", url, alt, data: { hProperties: size } };
  const text: Text = { type: "text", value: textOf(shown) };
  if (isInLink) return text;
  const player = isEmbed && filePlayer(name, url, alt || name);
  if (!player)
    return { type: "link", url, children: [text], ...(isEmbed && { data: { hProperties: { [EMBED]: "" } } }) };
  addMarkdownAttributes(player, size);
  return player;
}

/** Makes links, images and players of the wikilinks that the user's plugins have left. */
export const readWikilinks: MarkdownStep = (tree, { entry }) => {
  if (!entry.wikilinks) return;
  const convert = (parent: Parents, isInLink: boolean): void => {
    const siblings: Nodes[] = parent.children;
    for (const [at, node] of siblings.entries()) {
      if ("children" in node) convert(node, isInLink || isLink(node));
      // A typography plugin may have curled its quotes, which is right for the text and wrong for the name.
      const shown = node.type === "text" && node.data?.wikilink && parseWikilink(node.value);
      if (!shown || !node.data?.wikilink) continue;
      const made = { ...nodeFor(node.data.wikilink, shown, isInLink), position: node.position };
      const next = siblings[at + 1];
      siblings[at] = made;
      if (next?.type === "text" && made.type !== "text") afterInline(made, next, entry.body);
    }
  };
  convert(tree, false);
};

/** Tells of what looks like a wikilink and matches nothing. */
export const hintAtUnmatchedWikilinks: MarkdownStep = (tree, { entry, settings, host }) => {
  const { body } = entry;
  if (!settings.markdown.wikilinks || !body.includes("[[")) return;
  const known = new Set(entry.wikilinks);
  const unmatched = [...body.matchAll(WIKILINKS)].filter(
    ({ 0: written, index }) =>
      !known.has(written) &&
      !TOC_MARKER.test(written) &&
      LOOKS_LIKE_NAME.test(written) &&
      !/[\w)\\]/.test(body.charAt(index - 1)),
  );
  // Texts and matches are both in the order of the source, so one pass pairs them.
  let next = 0;
  walk<Nodes>(tree, (node) => {
    const { start, end } = node.position ?? {};
    if (node.type !== "text" || !start || !node.value.includes("[[")) return !isLink(node);
    let [line, counted] = [start.line, start.offset ?? 0];
    for (let match; (match = unmatched[next]) && match.index < (end?.offset ?? 0); next++) {
      if (match.index < counted) continue;
      line += body.slice(counted, match.index).split("\n").length - 1;
      counted = match.index;
      host.resolve(parseWikilink(match[0])?.reference ?? "", "link", line);
    }
    return false;
  });
};
