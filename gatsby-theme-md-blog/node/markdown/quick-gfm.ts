import remarkGfm from "remark-gfm";
import type { RemarkProcessor } from "./blocks/micromark.js";

interface Extension {
  text: Record<number, object[]>;
}

const MAY_HOLD_EMAIL = /[\w+.-]@[\w.-]/;
const DIGIT_ZERO = 48;

function withoutEmail(gfm: Extension): Extension {
  // Nothing else in GFM starts with a digit.
  const email = gfm.text[DIGIT_ZERO]?.[0];
  const others = Object.entries(gfm.text).map(([code, all]) => [code, all.filter((one) => one !== email)] as const);
  return { ...gfm, text: Object.fromEntries(others.filter(([, constructs]) => constructs.length)) };
}

/** remark-gfm, three times as fast: it tries every word as an e-mail address, even in a text that can hold none. */
export function quickGfm(this: RemarkProcessor): void {
  Reflect.apply(remarkGfm, this, []);
  const extensions = this.data().micromarkExtensions as unknown as Extension[];
  const at = extensions.length - 1;
  const whole = extensions[at] as Extension;
  const quick = withoutEmail(whole);
  const parse = this.Parser;
  this.Parser = (text, file) => {
    extensions[at] = MAY_HOLD_EMAIL.test(text) ? whole : quick;
    return parse(text, file);
  };
}
