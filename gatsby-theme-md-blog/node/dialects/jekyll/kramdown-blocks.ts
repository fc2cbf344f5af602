import type { Body } from "../text/body.js";
import { editProse } from "../tags/edits.js";

/** Rewrites what kramdown reads in one way and CommonMark in another. */
export function toCommonMark(body: Body): Body {
  return editProse(body, String.raw`\\\$\$`, () => "$$");
}
