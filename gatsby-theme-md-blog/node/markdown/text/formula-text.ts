import type { Element, ElementContent } from "hast";
import { hasClass } from "../tree/elements.js";

const alphabet = (plain: string, small: string): Map<string, string> =>
  new Map([...plain].map((character, index) => [character, small.charAt(index)]));

const RAISED = alphabet("0123456789+−=()abcdefghijklmnoprstuvwxyzT′∗∘", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᵀ′*°");
const LOWERED = alphabet("0123456789+−=()aehijklmnoprstuvx", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ");

function inAlphabet(text: string, letters: Map<string, string>): string | undefined {
  const small = [...text].map((character) => letters.get(character));
  return small.every(Boolean) ? small.join("") : undefined;
}

const grouped = (text: string): string => (/^(.|[\d.]+)$/u.test(text) ? text : `(${text})`);
const raised = (text: string): string => inAlphabet(text, RAISED) ?? `^${grouped(text)}`;
const lowered = (text: string): string => inAlphabet(text, LOWERED) ?? (text.length > 1 ? `(${text})` : text);

function inOneLine(node: ElementContent): string {
  if (node.type === "text") return node.value.replace(/[\u2061-\u2064]/g, "");
  if (node.type !== "element" || ["annotation", "mphantom"].includes(node.tagName) || hasClass(node, "katex-html")) {
    return "";
  }
  const parts = node.children.map(inOneLine);
  const [first = "", second = "", third = ""] = parts;
  switch (node.tagName) {
    case "msup":
      return first + raised(second);
    case "msub":
    case "munder":
      return first + lowered(second);
    case "msubsup":
    case "munderover":
      return first + lowered(second) + raised(third);
    case "mover":
      return node.properties.accent ? first : first + raised(second);
    case "mfrac":
      return `${grouped(first)}${node.properties.linethickness === "0px" ? ", " : "/"}${grouped(second)}`;
    case "msqrt":
      return `√${grouped(parts.join(""))}`;
    case "mroot":
      return `${raised(second)}√${grouped(first)}`;
    case "mtr":
      return parts.join(" ");
    case "mtable":
      return parts.join("; ");
    default:
      return parts.join("");
  }
}

/** A formula of KaTeX's as plain text, from its MathML: `xᵢ`, `n²`, `(a+b)/2`. */
export const formulaText = (formula: Element): string => inOneLine(formula);
