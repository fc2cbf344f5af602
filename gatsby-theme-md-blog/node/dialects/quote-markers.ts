import type { Rewriting } from "./dialect.js";
import { oldSiteDiffers } from "./quirks.js";
import { lineFinder, type Body } from "./text/body.js";
import { scanProse } from "./text/scan.js";

/** A name that is no callout here has a hint of its own. */
const NAMES = "note|tip|important|warning|caution|info|question|danger|success|example|abstract|todo|bug|quote|failure";

const AS_TYPED = {
  did: "showed this marker in a plain quote, unless its theme or a plugin drew a callout",
  here: "it is a callout",
};

/** Hints at the first `> [!NOTE]` that the writer typed. It runs before tags become such markers too. */
export function reportQuoteMarker(body: Body, report: Rewriting["report"]): void {
  if (!body.text.includes("[!")) return;
  scanProse(body.text, {
    pattern: String.raw`\[!(?<=> ?\[!)(?:${NAMES})\](?![([])`,
    onMatch({ 0: marker, index }) {
      report(oldSiteDiffers(AS_TYPED, lineFinder(body)(index), marker));
      return body.text.length;
    },
  });
}
