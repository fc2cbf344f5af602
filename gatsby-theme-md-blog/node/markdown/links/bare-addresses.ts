import type { Link, Nodes, PhrasingContent } from "mdast";
import { toString } from "mdast-util-to-string";
import { dialectOf } from "../../dialects/index.js";
import { textCutter } from "../tree/text-position.js";
import { walk } from "../tree/walk.js";
import type { MarkdownStep } from "../types.js";

/** Shortens a bare link to `linked`, the start of its text. The rest becomes plain text. */
function cutLink(link: Link, value: string, linked: string): PhrasingContent[] {
  const whole = { type: "text", value, position: link.position } as const;
  if (!linked) return [whole];
  const cut = textCutter(whole);
  const label = cut(linked.length);
  const url = link.url.slice(0, linked.length - value.length);
  return [{ ...link, url, position: label.position, children: [label] }, cut()];
}

/** Makes text again of a bare address, or of its end, that the dialect would not link. */
export const unlinkBareAddresses: MarkdownStep = (tree, { entry, settings }) => {
  const { bareLinksAfter, linkedPart } = dialectOf(settings);
  if (!bareLinksAfter && !linkedPart) return;

  function asGeneratorHadIt(link: Link, previous: PhrasingContent | undefined): PhrasingContent[] {
    const value = toString(link);
    const written = entry.body.slice(link.position?.start.offset ?? 0, link.position?.end.offset ?? 0);
    if (!value || !link.url.endsWith(value) || /^\[[^]*\)$|^<.*>$/.test(written)) return [link];
    // A backslash, as in `me\@example.com`, is how a writer asks for no link.
    const isEscaped = written !== value && !entry.body.includes(value);
    const isMisplaced = previous?.type === "text" && bareLinksAfter?.test(previous.value.slice(-1)) === false;
    const linked = isEscaped || isMisplaced ? "" : (linkedPart?.(value) ?? value);
    return linked === value ? [link] : cutLink(link, value, linked);
  }

  walk<Nodes>(tree, (parent) => {
    if (!("children" in parent) || !parent.children.some(({ type }) => type === "link")) return;
    const children = parent.children as PhrasingContent[];
    parent.children = children.flatMap((node, index) =>
      node.type === "link" ? asGeneratorHadIt(node, children[index - 1]) : node,
    );
  });
};
