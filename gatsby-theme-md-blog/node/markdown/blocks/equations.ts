import type { Element, ElementContent, Root } from "hast";
import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import { nearest } from "../../problems/nearest.js";
import { eachElement, lineOf, namesOf } from "../tree/elements.js";
import type { HtmlStep, RenderContext } from "../types.js";
import { findFormulas, texOf } from "./formulas.js";
import { numberRows } from "./tex-numbers.js";

declare module "hast" {
  interface ElementData {
    /** A formula as KaTeX is to read it: with its numbers and references filled in. */
    numberedTex?: string;
  }
}

/** By label. */
type Equations = Map<string, { id: string; number: string }>;

const REFERENCE = /\\(eq)?ref\s*\{([^{}]*)\}/g;
const NO_PROSE = new Set(["pre", "code", "kbd", "samp", "a", "script", "style", "svg", "math"]);

function setTex(formula: Element, numberedTex: string): void {
  formula.data = { position: {}, ...formula.data, numberedTex };
}

function warn(element: Element, kind: string, message: string, fix: string, { entry, host }: RenderContext): void {
  host.report({ severity: "warning", kind, file: entry.file, line: lineOf(element, entry), message, fix });
}

function numberAll(tree: Root, formulas: Element[], context: RenderContext): Equations {
  const equations: Equations = new Map();
  const taken = new Set<string>();
  eachElement(tree, (element) => namesOf(element).forEach((name) => taken.add(name)));
  let count = 0;
  for (const formula of formulas) {
    const { tex, labels } = numberRows(texOf(formula), () => String(++count));
    setTex(formula, tex);
    for (const { label, number } of labels) {
      if (equations.has(label)) {
        warn(formula, "duplicate-label", `label used twice: ${label}`, "References lead to the first.", context);
        continue;
      }
      let id = label.replace(/[^\p{L}\p{N}:.-]+/gu, "-");
      while (!id || taken.has(id)) id = `eq-${id}`;
      taken.add(id);
      equations.set(label, { id, number });
      if (formula.properties.id) formula.children.push(h("span", { id }));
      else formula.properties.id = id;
    }
  }
  return equations;
}

/** Numbers equations, gives each `\label` an id, and makes links of `\ref` and `\eqref`, in maths and in prose. */
export const numberEquations: HtmlStep = (tree, context) => {
  const placed = findFormulas(tree, context.settings);
  const formulas = placed.map(({ element }) => element);
  if (!formulas.some((formula) => /\\(begin|label|(eq)?ref)\b/.test(toString(formula)))) return;
  const equations = numberAll(tree, formulas, context);

  function follow(from: Element, written: string, isInBrackets: unknown): { href?: string; text: string } {
    const label = written.trim();
    const found = equations.get(label);
    if (!found) {
      const meant = nearest(label, [...equations.keys()]);
      const fix = meant ? `Did you mean ${meant}?` : `It is shown as ??. Put \\label{${label}} in an equation.`;
      warn(from, "unknown-label", `no equation has the label ${label}`, fix, context);
    }
    const number = found?.number ?? "??";
    return { href: found && `#${found.id}`, text: isInBrackets ? `(${number})` : number };
  }
  function linkFor(from: Element, label: string, isInBrackets: unknown): ElementContent {
    const { href, text } = follow(from, label, isInBrackets);
    return href ? h("a", { href }, text.replace(/[${}]/g, "")) : { type: "text", value: text };
  }

  for (const { element, parent, index } of placed) {
    const tex = element.data?.numberedTex ?? "";
    const [only] = tex.matchAll(REFERENCE);
    // Alone, it is a link like any other, which a keyboard and a feed can follow.
    if (only?.[0] === tex && element.tagName === "span") {
      parent.children[index] = linkFor(element, only[2] ?? "", only[1]);
      continue;
    }
    const numberedTex = tex.replace(REFERENCE, (_, eq: unknown, label: string) => {
      const { href, text } = follow(element, label, eq);
      return href ? `\\href{${href}}{\\text{${text}}}` : `\\text{${text}}`;
    });
    setTex(element, numberedTex);
  }

  eachElement(tree, (element) => {
    if (NO_PROSE.has(element.tagName) || element.data?.numberedTex !== undefined) return false;
    element.children = element.children.flatMap((node): ElementContent[] => {
      if (node.type !== "text" || !node.value.includes("ref{")) return [node];
      const pieces = node.value.split(REFERENCE);
      return pieces.flatMap((value, at): ElementContent[] => {
        if (at % 3 === 0) return [{ type: "text", value }];
        return at % 3 === 2 ? [linkFor(element, value, pieces[at - 1])] : [];
      });
    });
    return true;
  });
};
