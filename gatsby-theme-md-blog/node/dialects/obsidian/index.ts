import type { Nodes } from "mdast";
import { textAt, valueAt, withValues, type Data } from "../data.js";
import type { Dialect, OldFile } from "../dialect.js";
import { bundleName } from "../file-names.js";
import { removeAsides } from "./asides.js";
import { markHighlights } from "./highlights.js";
import { findTags } from "./tags.js";
import { templateFolders } from "./templates.js";

const NAME_KEYS = ["tags", "categories", "category", "author", "authors", "series"];

/** A property may link to a note, as `"[[People/Ada|Ada]]"` does, and a tag may keep its `#`. */
function asName(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asName);
  return typeof value === "string"
    ? value.replace(/\[\[(?:[^[\]]*[|/])?([^[\]|/]*)\]\]/g, "$1").replace(/^#/, "")
    : value;
}

function frontMatter(written: Data, file: OldFile): Data {
  const created = textAt(written, "created") ?? "";
  const isDated = ["date", "published"].some((key) => /\d{4}/.test(textAt(written, key) ?? ""));
  return withValues(written, {
    ...Object.fromEntries(NAME_KEYS.map((key) => [key, asName(valueAt(written, key))])),
    ...(!textAt(written, "title") && { title: bundleName(file).name }),
    ...(!isDated && /^\d{4}-\d\d-\d\d/.test(created) && { date: created }),
    // They are names for wikilinks, and no old URLs.
    aliases: undefined,
  });
}

/** Any sign in the box, as in `- [?]` or `- [-]`, ticks a task. */
function tickTask(node: Nodes, written: () => string): void {
  if (node.type !== "listItem" || typeof node.checked === "boolean") return;
  const [paragraph] = node.children;
  const [text] = paragraph?.type === "paragraph" ? paragraph.children : [];
  const box = /^\S+\s+(\[[^\sxX]\] +)/u.exec(written())?.[1];
  if (!box || text?.type !== "text" || !text.value.startsWith(box)) return;
  node.checked = true;
  text.value = text.value.slice(box.length);
  if (text.position?.start.offset)
    text.position.start = { ...text.position.start, offset: text.position.start.offset + box.length };
}

export function obsidianDialect(): Dialect {
  return {
    skips: (relative) => relative.endsWith(".excalidraw.md"),
    skipsFolders: templateFolders,
    frontMatter,
    allowsNoDate: true,
    aliasesAreNames: true,
    tags: [],
    rewrite: (body, { report, translateTags }) => markHighlights(translateTags(removeAsides(body, report))),
    rewriteMdx: (body, report) => removeAsides(body, report, true),
    tagsInText: findTags,
    adjust: tickTask,
    anyCalloutName: true,
    breaks: true,
    hidesBlockIds: true,
    sizesInAltText: true,
    linksByName: true,
  };
}
