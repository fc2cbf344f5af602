import type { Handle } from "mdast-util-from-markdown";
import { displayMath } from "./math-display.js";
import { inlineMath } from "./math-inline.js";
import type { Syntax } from "./syntax.js";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    displayFormula: "displayFormula";
    inlineFormula: "inlineFormula";
    formulaFence: "formulaFence";
    formulaValue: "formulaValue";
  }
}

const DOLLAR = 36;

const enterFormula = (type: string, hName: string, className: string): Handle =>
  function (token) {
    this.enter({ type, value: "", data: { hName, hProperties: { className: ["math", className] } } } as never, token);
    this.buffer();
  };

const exitFormula: Handle = function (token) {
  const value = this.resume().replace(/^\r?\n|\r?\n$/g, "");
  const node = this.stack.at(-1);
  this.exit(token);
  Object.assign(node ?? {}, { value, data: { ...node?.data, hChildren: [{ type: "text", value }] } });
};

/** Dollar signs as authors mean them. The nodes are those of remark-math, which users' plugins look for. */
export const math = {
  isOn: ({ markdown }) => Boolean(markdown.math),
  sign: /\$/,
  tokens: { flow: { [DOLLAR]: displayMath }, text: { [DOLLAR]: inlineMath } },
  tree: {
    enter: {
      displayFormula: enterFormula("math", "div", "math-display"),
      inlineFormula: enterFormula("inlineMath", "span", "math-inline"),
    },
    exit: {
      displayFormula: exitFormula,
      inlineFormula: exitFormula,
      formulaValue(token) {
        this.config.enter.data?.call(this, token);
        this.config.exit.data?.call(this, token);
      },
    },
  },
} satisfies Syntax;
