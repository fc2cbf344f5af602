import type { Root } from "hast";
import type { Root as MarkdownTree } from "mdast";
import { fileLine, type Entry } from "../content/entry.js";
import { stringsFor } from "../locales/strings.js";
import type { Settings } from "../options/settings.js";
import { applyStepsUpToIds } from "./chain.js";
import { checkSize } from "./check-size.js";
import { findHints } from "./hints/find-hints.js";
import { EMBED } from "./images/embeds.js";
import { listHeadings } from "./links/headings.js";
import { urlAttributes } from "./links/url-attributes.js";
import { needsOf } from "./mdx/needs.js";
import { copyTree } from "./tree/copy-tree.js";
import { eachElement, namesOf } from "./tree/elements.js";
import type { CollectedReferences, RenderContext, RenderHost } from "./types.js";
import { unreadableBody } from "./unreadable-body.js";

/** Records references and publishes nothing, so that `check` needs no Gatsby. */
export function recordingHost(
  entry: Entry,
  { references, problems }: Pick<CollectedReferences, "references" | "problems">,
): RenderHost {
  const refuse = (): Promise<never> => Promise.reject(new Error("No file is read while references are collected."));
  return {
    resolve(value, usage, bodyLine = 1) {
      references.push({ value, usage, line: fileLine(entry, bodyLine), tentative: usage !== "gallery" });
      return { type: "missing" };
    },
    entryAt: () => undefined,
    headingId: refuse,
    saveDataUrl: () => undefined,
    publishFile: refuse,
    imageSize: refuse,
    publishImage: refuse,
    publishLarge: refuse,
    fetchText: refuse,
    findCode: refuse,
    report: (problem) => void problems.push(problem),
  };
}

function collect(tree: Root, entry: Entry, { references, ids }: CollectedReferences): void {
  let bodyLine = 1;
  eachElement(tree, (element) => {
    // An element that the parser implied has no position.
    bodyLine = element.position?.start.line ?? bodyLine;
    ids.push(...namesOf(element));
    for (const { urls, usage } of urlAttributes(element, tree)) {
      const embed = EMBED in element.properties && { isEmbed: true };
      for (const value of urls) references.push({ value, usage, line: fileLine(entry, bodyLine), ...embed });
    }
  });
}

/** Takes a copy of a body through the chain as far as its ids. Its references and problems go into `collected`. */
export function rehearse(
  entry: Entry,
  settings: Settings,
  parsed: () => MarkdownTree,
  collected: CollectedReferences,
): { markdown: MarkdownTree; tree: Root; context: RenderContext } {
  const strings = stringsFor(entry.lang ?? settings.locale, settings);
  const context: RenderContext = { entry, settings, strings, host: recordingHost(entry, collected) };
  const markdown = copyTree(parsed());
  return { markdown, tree: applyStepsUpToIds(markdown, context), context };
}

/** What a body refers to and the ids it will have, from the steps that render it. Never throws. */
export function collectReferences(entry: Entry, settings: Settings, parsed: () => MarkdownTree): CollectedReferences {
  const collected: CollectedReferences = { references: [], ids: [], headings: [], problems: [], hints: [] };
  try {
    const { markdown, tree, context } = rehearse(entry, settings, parsed, collected);
    collect(tree, entry, collected);
    checkSize(markdown, tree, context);
    if (tree.data?.code) collected.code = needsOf(tree.data.code);
    collected.headings = listHeadings(tree);
    collected.hints = findHints(markdown, tree, context);
  } catch (error) {
    collected.problems.push(unreadableBody(entry, error));
  }
  return collected;
}
