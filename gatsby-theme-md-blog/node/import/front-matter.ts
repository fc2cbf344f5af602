import { decodeHTMLStrict } from "entities";
import { stringify } from "yaml";

/** The theme decodes entities in text once, so text that looks like one needs escaping. */
export function asWritten(text: string): string {
  return decodeHTMLStrict(text) === text ? text : text.replaceAll("&", "&amp;");
}

/** A post's file. Empty values are left out. */
export function postSource(
  frontMatter: Record<string, string | boolean | string[] | Record<string, string> | undefined>,
  body: string,
): string {
  const given = Object.entries(frontMatter).filter(([, value]) => value === false || (value && String(value)));
  // Quoted, so that no tool takes `No` for false or a date for the machine's own zone.
  const yaml = stringify(Object.fromEntries(given), {
    defaultStringType: "QUOTE_DOUBLE",
    defaultKeyType: "PLAIN",
    lineWidth: 0,
  });
  return `---\n${yaml}---\n\n${body}`;
}
