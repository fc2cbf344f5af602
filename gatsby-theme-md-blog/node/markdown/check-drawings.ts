import type { Root } from "mdast";
import type { Entry } from "../content/entry.js";
import type { Settings } from "../options/settings.js";
import type { Problem } from "../problems/problem.js";
import { renderDiagrams } from "./blocks/diagrams.js";
import { renderMath } from "./blocks/math.js";
import { rehearse } from "./collect-references.js";
import type { CollectedReferences } from "./types.js";
import { hasPlugin } from "./user-plugins/has-plugin.js";

/** The diagrams and formulas that cannot be drawn. For `check`: a build finds them as it renders. */
export async function checkDrawings(entry: Entry, settings: Settings, parsed: () => Root): Promise<Problem[]> {
  if (!/mermaid|math|\$|\\[([b]/.test(entry.body)) return [];
  const collected: CollectedReferences = { references: [], ids: [], headings: [], problems: [], hints: [] };
  try {
    const { tree, context } = rehearse(entry, settings, parsed, collected);
    await renderDiagrams(tree, context);
    if (!hasPlugin(settings, /katex|mathjax/i)) await renderMath(tree, context);
  } catch {
    // `collectReferences` has reported a body that cannot be read.
  }
  return collected.problems.filter(({ kind }) => /^(bad-math|bad-diagram|diagram-differs)$/.test(kind));
}
