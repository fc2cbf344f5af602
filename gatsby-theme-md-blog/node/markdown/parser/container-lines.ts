import type { Properties } from "hast";
import { trailingBraces } from "../attributes/brace-syntax.js";

/** A line that opens a container, closes one, or starts the next tab. */
export interface ContainerLine {
  role: "open" | "close" | "tab";
  text: string;
  colons: number;
  /** As written. Empty for `::: {.wide}`. */
  name: string;
  properties: Properties;
  /** Where in the line its title lies. */
  title?: { start: number; end: number };
}

const OPENING = /^(:{3,}) *(?:(\p{L}[\p{L}\p{N}_-]*)(?=$|[ [{#])|\{([a-z][\w-]*)\}|(?=\{))/u;
const TAB = /^(?:={2,3}|@tab(:active)?) +(?=[^\s=])/;

/** The part of a line from `start`, less the spaces and the brackets or quotes around it. */
function titleIn(line: string, start: number): ContainerLine["title"] {
  const title = line.slice(start).trim();
  const isWrapped = /^"[^"]*"$|^\[[^[\]]*\]$/.test(title) || (line[start] === "[" && title.endsWith("]"));
  const margin = Number(isWrapped);
  const from = line.indexOf(title, start) + margin;
  const end = from + title.length - 2 * margin;
  return line.slice(from, end).trim() ? { start: from, end } : undefined;
}

function readOpening(text: string): ContainerLine | undefined {
  const [opening, colons = "", plainName, bracedName] = OPENING.exec(text) ?? [];
  if (!opening) return undefined;
  // Pandoc allows colons at the end too.
  let rest = text
    .slice(opening.length)
    .replace(/ :{3,}$/, "")
    .trimEnd();
  const braces = rest.endsWith("{open}") ? { text: "{open}", properties: { open: true } } : trailingBraces(rest);
  const name = plainName ?? bracedName ?? "";
  if (!name && !braces) return undefined;
  rest = rest.slice(0, rest.length - (braces?.text.length ?? 0));
  const title = titleIn(opening + rest, opening.length);
  return { role: "open", text, colons: colons.length, name, properties: braces?.properties ?? {}, title };
}

/** `:::`, `:::tip[Title]{.wide}`, `::: tip Title` or `::: {.wide}`. */
export function readFence(text: string): ContainerLine | undefined {
  if (!/^:{3,}$/.test(text)) return readOpening(text);
  return { role: "close", text, colons: text.length, name: "", properties: {} };
}

/** `== Label` or `@tab Label`. */
export function readTabLine(text: string): ContainerLine | undefined {
  const [marker, isActive] = TAB.exec(text) ?? [];
  if (!marker) return undefined;
  const properties = isActive ? { dataSelected: "" } : {};
  return { role: "tab", text, colons: 0, name: "tab", properties, title: titleIn(text, marker.length) };
}
