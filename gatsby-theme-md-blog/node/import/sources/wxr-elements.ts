import { decodeHTMLStrict } from "entities";
import { XMLParser, XMLValidator } from "fast-xml-parser";

interface XmlNode {
  [name: string]: unknown;
  ":@"?: Record<string, string>;
}

export interface XmlElement {
  attributes: Record<string, string>;
  text: string;
  all: (name: string) => XmlElement[];
  textOf: (name: string) => string | undefined;
}

// Entities are decoded here and not by the parser, so that none that the file defines is ever expanded.
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  cdataPropName: "#cdata",
  processEntities: false,
  parseTagValue: false,
  trimValues: false,
});

function textIn(node: XmlNode): string {
  const cdata = node["#cdata"] as XmlNode[] | undefined;
  return cdata ? String(cdata[0]?.["#text"] ?? "") : decodeHTMLStrict(String(node["#text"] ?? ""));
}

function toElement(children: XmlNode[], attributes: Record<string, string> = {}): XmlElement {
  const all = (name: string): XmlElement[] =>
    children.filter((node) => name in node).map((node) => toElement(node[name] as XmlNode[], node[":@"]));
  return {
    attributes,
    text: children.map(textIn).join("").trim(),
    all,
    textOf: (name) => all(name)[0]?.text || undefined,
  };
}

/** @throws where the element is not well-formed. */
export function parseElement(xml: string, name: string): XmlElement {
  // Old versions of WordPress leave a bare & in URLs, which is no reason to lose the post.
  const verdict = XMLValidator.validate(xml.replaceAll("&", "&amp;"));
  const [element] = verdict === true ? toElement(parser.parse(xml) as XmlNode[]).all(name) : [];
  if (!element) throw new Error(`its XML is broken or cut short${verdict === true ? "" : `: ${verdict.err.msg}`}`);
  return element;
}

/** The source of each element of a name, so that a broken element does not lose the others. */
export function cutElements(xml: string, name: string): string[] {
  const pieces: string[] = [];
  let start: number | undefined;
  for (const { 0: tag, index } of xml.matchAll(new RegExp(`<!\\[CDATA\\[[^]*?(?:\\]\\]>|$)|</?${name}>`, "g"))) {
    if (tag.startsWith("<!")) continue;
    const opens = tag === `<${name}>`;
    if (start !== undefined) pieces.push(xml.slice(start, opens ? index : index + tag.length));
    start = opens ? index : undefined;
  }
  if (start !== undefined) pieces.push(xml.slice(start));
  return pieces;
}
