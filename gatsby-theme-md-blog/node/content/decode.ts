import { isUtf8 } from "node:buffer";
import { replaceCodePoint } from "entities/decode";
import { Unreadable, type Warn } from "./unreadable.js";

// What XML forbids or no reader can see. Tabs and line feeds stay.
const CONTROLS = /[^\P{Cc}\t\n]|[\ufffe\uffff]/gu;

export function withoutControls(text: string): string {
  return text.toWellFormed().replace(CONTROLS, "");
}

function utf16Order(bytes: Buffer): "utf-16le" | "utf-16be" | undefined {
  const [a, b, c, d] = bytes;
  // With no byte-order mark, the zero halves of the first two characters tell.
  if ((a === 0xff && b === 0xfe) || (a && b === 0 && c && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b && c === 0 && d)) return "utf-16be";
  return undefined;
}

// In text that was read as Latin-1: what looks like one character of UTF-8, or any other byte outside ASCII.
const NON_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

function fromWindows1252(latin1: string): string {
  // Node 20's TextDecoder reads this code page as Latin-1, which loses curly quotes, dashes and the euro.
  return latin1.replace(/[\x80-\x9f]/g, (character) => String.fromCodePoint(replaceCodePoint(character.charCodeAt(0))));
}

function toText(bytes: Buffer, warn: Warn): string {
  const order = utf16Order(bytes);
  if (order) return new TextDecoder(order).decode(bytes);
  if (isUtf8(bytes)) return bytes.toString();
  const latin1 = bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "");
  warn({
    kind: "not-utf-8",
    line: latin1.split(/\r\n?|\n/).findIndex((line) => !isUtf8(Buffer.from(line, "latin1"))) + 1,
    message: "not valid UTF-8, so read as Windows-1252",
    fix: "Save the file as UTF-8.",
  });
  // One pasted quote must not garble the rest of a file that is mostly UTF-8.
  const runs = latin1.match(NON_ASCII) ?? [];
  if (runs.filter((run) => run.length > 1).length * 2 < runs.length) return fromWindows1252(latin1);
  return latin1.replace(NON_ASCII, (run) =>
    run.length > 1 ? Buffer.from(run, "latin1").toString() : fromWindows1252(run),
  );
}

/** The text of a file, with LF line ends and no byte-order mark or control characters. */
export function decode(bytes: Buffer, warn: Warn, keepsVerticalTabs = false): string {
  if (["fffe0000", "0000feff"].includes(bytes.toString("hex", 0, 4))) {
    throw new Unreadable({ kind: "not-utf-8", message: "UTF-32 cannot be read", fix: "Save the file as UTF-8." });
  }
  const text = toText(bytes, warn)
    .replace(/^\ufeff+/, "")
    .replace(/\r\n?/g, "\n");
  return keepsVerticalTabs ? text.split("\v").map(withoutControls).join("\v") : withoutControls(text);
}
