import type { Json } from "../../schema/results.js";
import { Unreadable } from "../unreadable.js";

export type JsonObject = Record<string, Json>;

/** The text between the fences. */
export interface Block {
  language: "yaml" | "toml" | "json";
  text: string;
  /** The line of the file on which `text` begins. */
  line: number;
}

export interface FrontMatter {
  values: JsonObject;
  /** The same, with each number and boolean as the text that was typed: `3.10` and `007` are not 3.1 and 7. */
  written: JsonObject;
  /** The line of each top-level key. */
  lines: Map<string, number>;
}

export function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function invalidFrontMatter(cause: string, line: number, fix?: string): Unreadable {
  const message = `invalid front matter: ${cause.replace(/^[A-Z](?=[a-z ])/, (first) => first.toLowerCase())}`;
  return new Unreadable({ kind: "invalid-front-matter", message, line, fix });
}
