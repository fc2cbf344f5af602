import type { Root } from "hast";
import type { Root as MarkdownTree } from "mdast";
import { fileLine, type Entry } from "../content/entry.js";
import { stringsFor } from "../locales/strings.js";
import type { Settings } from "../options/settings.js";
import { htmlIdSteps, stepsAfterUserPlugins, stepsBeforeUserPlugins } from "./chain.js";
import type { Inspection, RenderContext, RenderHost } from "./contract.js";
import { urlAttributes } from "./links/url-attributes.js";
import { copyTree } from "./tree/copy-tree.js";
import { eachElement, namesOf } from "./tree/elements.js";
import { toHtmlTree } from "./tree/to-html-tree.js";
import { unreadableBody } from "./unreadable-body.js";

/** A host with no world behind it. What a Markdown step asks it to resolve is text that may name a file. */
function notingHost(entry: Entry, { references, problems }: Inspection): RenderHost {
  const refuse = (): Promise<never> => Promise.reject(new Error("An inspection reads no file."));
  return {
    resolve(value, usage, bodyLine = 1) {
      references.push({ value, usage, line: fileLine(entry, bodyLine), tentative: true });
      return { type: "missing" };
    },
    publishFile: refuse,
    imageSize: refuse,
    publishImage: refuse,
    fetchText: refuse,
    report: (problem) => void problems.push(problem),
  };
}

function collect(tree: Root, entry: Entry, { references, ids }: Inspection): void {
  let bodyLine = 1;
  eachElement(tree, (element) => {
    // An element that the parser implied has no position.
    bodyLine = element.position?.start.line ?? bodyLine;
    ids.push(...namesOf(element));
    for (const { urls, usage } of urlAttributes(element, tree)) {
      for (const value of urls) references.push({ value, usage, line: fileLine(entry, bodyLine) });
    }
  });
}

/** What a body refers to and the ids it will have, from the steps that render it. Never throws. */
export function inspect(entry: Entry, settings: Settings, parsed: () => MarkdownTree): Inspection {
  const inspection: Inspection = { references: [], ids: [], problems: [] };
  try {
    const strings = stringsFor(entry.lang ?? settings.locale, settings);
    const context: RenderContext = { entry, settings, strings, host: notingHost(entry, inspection) };
    const markdown = copyTree(parsed());
    for (const step of [...stepsBeforeUserPlugins, ...stepsAfterUserPlugins]) void step(markdown, context);
    const tree = toHtmlTree(markdown, context);
    for (const step of htmlIdSteps) void step(tree, context);
    collect(tree, entry, inspection);
  } catch (error) {
    inspection.problems.push(unreadableBody(entry, error));
  }
  return inspection;
}
