import { isMap, isScalar, LineCounter, parseDocument, type Document, type YAMLError } from "yaml";
import { frontMatterTooDeep } from "../limits.js";
import type { Warn } from "../unreadable.js";
import { invalidFrontMatter, type Block, type FrontMatter, type JsonObject } from "./parsed.js";
import { toJson } from "./yaml-values.js";

interface Attempt {
  document: Document.Parsed;
  lineAt: (offset: number) => number;
}

const FIXES: Partial<Record<YAMLError["code"], string>> = {
  TAB_AS_INDENT: "Indent with spaces.",
  BAD_SCALAR_START: "Put the value in quotes.",
  BAD_DQ_ESCAPE: "Use single quotes, or double the backslash.",
  UNEXPECTED_TOKEN: "If the value is text, put all of it in quotes.",
  MULTILINE_IMPLICIT_KEY: "Write each line as key: value, with a space after the colon.",
};

const TEXT_KEYS = /^(title|summary|description|tags|categories)$/i;

// Each repair keeps every line where it is.

/** Ruby's and Go's parsers let a quoted value go on at the start of the next line, though YAML does not. */
function indentQuotedLines(text: string): string {
  return text.replace(
    /^( *)(?:- +)?(?:[\w-]+:[ \t]+|(?<=- ))(?:"(?:[^"\\]|\\[^])*"|'(?:[^']|'')*')[ \t]*$/gm,
    (pair, indent: string) => pair.replaceAll("\n", `\n${indent}    `),
  );
}

/** `title: Part 2: the sequel` */
function quoteValuesWithColons(text: string): { text: string; repairs: { key: string; index: number }[] } {
  const repairs: { key: string; index: number }[] = [];
  const lines = text.split("\n").map((line, index) => {
    const [, key, value = ""] = /^([\w-]+):[ \t]+([^\s"'[{|>&*!#].*)$/.exec(line.trimEnd()) ?? [];
    if (!key || !/:(\s|$)/.test(value.split(" #")[0] ?? "")) return line;
    repairs.push({ key, index });
    return `${key}: ${JSON.stringify(value)}`;
  });
  return { text: lines.join("\n"), repairs };
}

function attempt(text: string, firstLine: number): Attempt {
  const lineCounter = new LineCounter();
  try {
    // The library's own check for repeated keys takes quadratic time.
    const document = parseDocument(text, {
      lineCounter,
      uniqueKeys: false,
      prettyErrors: false,
      resolveKnownTags: false,
    });
    return { document, lineAt: (offset) => firstLine + lineCounter.linePos(offset).line - 1 };
  } catch (error) {
    throw error instanceof RangeError ? frontMatterTooDeep(firstLine) : error;
  }
}

/** An unclosed quote or bracket is noticed lines later, but is mended where it opens. */
function offsetOf({ pos: [offset], message }: YAMLError, { contents }: Document.Parsed): number {
  if (!isMap(contents) || !/Missing closing|end with a/.test(message)) return offset;
  return contents.items.findLast(({ key }) => key?.range && key.range[0] < offset - 1)?.key.range[0] ?? offset;
}

function parseOrRepair({ text, line, language }: Block, warn: Warn): Attempt {
  const plain = attempt(text, line);
  if (!plain.document.errors.length) return plain;
  const quoted = quoteValuesWithColons(indentQuotedLines(text));
  const repaired = language === "yaml" ? attempt(quoted.text, line) : plain;
  const { errors } = repaired.document;
  if (errors.some(({ code }) => code === "RESOURCE_EXHAUSTION")) throw frontMatterTooDeep(line);
  const [error] = errors;
  if (error) {
    throw invalidFrontMatter(error.message, repaired.lineAt(offsetOf(error, repaired.document)), FIXES[error.code]);
  }
  for (const { key, index } of quoted.repairs) {
    warn({
      kind: "unquoted-value",
      line: line + index,
      message: `the value of ${key} holds a colon, which YAML does not allow without quotes; it is read as text`,
      fix: "Put the value in quotes.",
    });
  }
  return repaired;
}

/** Reads YAML, and JSON, which is a part of it. */
export function parseYaml(block: Block, warn: Warn): FrontMatter {
  const { document, lineAt } = parseOrRepair(block, warn);
  const { contents } = document;
  const lines = new Map<string, number>();
  if (!contents || (isScalar(contents) && contents.value === null)) return { values: {}, written: {}, lines };
  if (!isMap(contents)) {
    const fix = "Write each line as key: value, with a space after the colon.";
    throw invalidFrontMatter("expected keys and values", lineAt(contents.range[0]), fix);
  }
  for (const { key, value } of contents.items) {
    if (!isScalar(key)) continue;
    const line = lineAt(key.range[0]);
    if (lines.has(key.source)) {
      warn({ kind: "repeated-key", line, message: `${key.source} is set twice; the last is used`, fix: "Remove one." });
    }
    if (
      TEXT_KEYS.test(key.source) &&
      isScalar(value) &&
      value.type === "PLAIN" &&
      /^[^\s#]/.test(value.comment ?? "")
    ) {
      const message = `"#${value.comment?.split("\n")[0]}" is a YAML comment, and no part of ${key.source}`;
      warn({ kind: "unquoted-value", line, message, fix: "Put the value in quotes, or a space after the #." });
    }
    if (TEXT_KEYS.test(key.source) && isScalar(value) && value.tag?.startsWith("!") && !value.source) {
      const message = `"${value.tag}" is a YAML tag, which leaves ${key.source} empty`;
      warn({ kind: "unquoted-value", line, message, fix: "Put the value in quotes." });
    }
    lines.set(key.source, line);
  }
  return {
    values: toJson(contents, "typed", lineAt) as JsonObject,
    written: toJson(contents, "written", lineAt) as JsonObject,
    lines,
  };
}
