// What XML 1.0 forbids even as a character reference: most controls, lone surrogates and two non-characters.
// DEL and the C1 controls are allowed, but are never text.
const NOT_TEXT = /(?![\t\n\r])[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

export const withoutControls = (text: string): string => text.replace(NOT_TEXT, "");

/** Text that is safe in an element or a double-quoted attribute, of XML or of HTML. */
export function escapeText(text: string): string {
  return withoutControls(text).replace(/[&<>"]/g, (character) => ESCAPES[character] ?? character);
}

/** An XML element: its name, its text or children, and its attributes. One with no content given is left out. */
export type XmlElement = [
  name: string,
  content: string | XmlElement[] | undefined,
  attributes?: Record<string, string>,
];

function serialize([name, content, attributes = {}]: XmlElement, indent: string): string {
  if (content === undefined) return "";
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeText(value)}"`);
  const start = `${indent}<${name}${pairs.join("")}`;
  if (content.length === 0) return `${start}/>\n`;
  if (typeof content === "string") return `${start}>${escapeText(content)}</${name}>\n`;
  return `${start}>\n${content.map((child) => serialize(child, `${indent}  `)).join("")}${indent}</${name}>\n`;
}

export function xmlDocument(root: XmlElement): string {
  return `<?xml version="1.0" encoding="utf-8"?>\n${serialize(root, "")}`;
}
