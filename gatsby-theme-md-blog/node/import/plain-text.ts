import { decodeHTMLStrict } from "entities";
import { fromHtml } from "hast-util-from-html";
import { toString } from "hast-util-to-string";
import { withoutControls } from "../content/decode.js";

const oneLine = (text: string): string => withoutControls(text.replace(/\s+/g, " ")).trim();

/** A title or a name as its readers saw it. */
export function plainText(text: string): string {
  return oneLine(decodeHTMLStrict(text));
}

export function textOfHtml(html: string): string {
  const spaced = html.replace(/<(script|style)\b[^]*?<\/\1>|<br\b[^>]*>|<\/(p|div|li|h\d|td)>/gi, " ");
  return oneLine(toString(fromHtml(spaced, { fragment: true })));
}

/** A summary is rich text in one CMS, and in the next plain text that may well speak of `<script>`. */
export function summaryText(text: string): string {
  return /<\/(p|div|span|a|em|strong|b|i|li|h\d)>|<br\s*\/?>|^<p>/i.test(text) ? textOfHtml(text) : plainText(text);
}
