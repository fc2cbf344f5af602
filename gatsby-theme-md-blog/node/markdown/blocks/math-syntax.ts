import { createRequire } from "node:module";
import { displayMath } from "./math-display-syntax.js";
import type { Code, Construct, RemarkProcessor } from "./micromark.js";

const DOLLAR = 36;

const character = (code: Code): string => (code !== null && code > 0 ? String.fromCharCode(code) : " ");

/** Pandoc's rule for telling maths from prices, and a little more for shell variables and code spans. */
function isMath(before: string, source: string, after: string): boolean {
  if (/^\$`[^`]+`\$$/.test(source)) return true;
  if (source.includes("`")) return false;
  if (source.startsWith("$$")) return /^\$\$[^$]/.test(source);
  if (/^\$\s|[\s\\]\$$/.test(source) || /\d/.test(before + after)) return false;
  // `$n$th` is maths; `$HOME/$USER` is not.
  return !/[a-z_{]/i.test(after) || /[\w)}\]]\$$/.test(source);
}

/** Decided while parsing, so that the Markdown between two prices is still parsed. */
function unlessPrices(inlineMath: Construct): Construct {
  return {
    ...inlineMath,
    tokenize(effects, ok, nok) {
      const before = character(this.previous);
      const decide = (code: Code): ReturnType<typeof ok> => {
        const [, token = {}] = this.events.at(-1) ?? [];
        return isMath(before, this.sliceSerialize(token), character(code)) ? ok(code) : nok(code);
      };
      return inlineMath.tokenize.call(this, effects, decide, nok);
    },
  };
}

/** remark-math, made to read dollar signs as authors mean them. */
export function mathSyntax(this: RemarkProcessor): void {
  const remarkMath = createRequire(import.meta.url)("remark-math") as (this: RemarkProcessor) => void;
  remarkMath.call(this);
  const extensions = this.data().micromarkExtensions ?? [];
  const inlineMath = extensions.pop()?.text?.[DOLLAR];
  if (!inlineMath) throw new Error("remark-math added no syntax for inline maths");
  extensions.push({ flow: { [DOLLAR]: displayMath }, text: { [DOLLAR]: unlessPrices(inlineMath) } });
}
