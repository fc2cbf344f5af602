import { parse, TomlError } from "smol-toml";
import type { Json } from "../../schema/results.js";
import { frontMatterTooDeep, MAX_FRONT_MATTER_DEPTH } from "../limits.js";
import { invalidFrontMatter, type Block, type FrontMatter, type JsonObject } from "./parsed.js";

const LONG_STRING_OR_DATE = /"""[^]*?"""|'''[^]*?'''|^([ \t]*[\w."-]+[ \t]*=[ \t]*)(\d{4}-\d\d?-\d[\w:.+ -]*)/gm;

/** Dates stay as typed: a JavaScript date would turn 31 February into 2 March. */
function quoteDates(text: string): string {
  return text.replace(LONG_STRING_OR_DATE, (all, key?: string, date?: string) =>
    key ? `${key}"${date?.trim()}"` : all,
  );
}

function keyLines({ text, line }: Block): Map<string, number> {
  const lines = new Map<string, number>();
  for (const [index, content] of text.split("\n").entries()) {
    const key = /^\s*\[*["']?([\w-]+)["']?\s*[=.\]]/.exec(content)?.[1];
    if (key && !lines.has(key)) lines.set(key, line + index);
  }
  return lines;
}

export function parseToml(block: Block): FrontMatter {
  function toJson(value: unknown, asText: boolean, depth: number): Json {
    if (value instanceof Date) return value.toISOString();
    if (typeof value !== "object" || value === null) {
      return !asText && (typeof value === "boolean" || Number.isFinite(value)) ? (value as Json) : String(value);
    }
    if (depth > MAX_FRONT_MATTER_DEPTH) throw frontMatterTooDeep(block.line);
    if (Array.isArray(value)) return value.map((item) => toJson(item, asText, depth + 1));
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toJson(item, asText, depth + 1)]));
  }

  try {
    const table = parse(quoteDates(block.text), { integersAsBigInt: "asNeeded" });
    const [values, written] = [false, true].map((asText) => toJson(table, asText, 1)) as [JsonObject, JsonObject];
    return { values, written, lines: keyLines(block) };
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const line = block.line + error.line - 1;
    const [cause = ""] = error.message.replace("Invalid TOML document: ", "").split("\n");
    throw cause.includes("nested") ? frontMatterTooDeep(line) : invalidFrontMatter(cause, line);
  }
}
