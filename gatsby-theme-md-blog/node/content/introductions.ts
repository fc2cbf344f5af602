import fs from "node:fs";
import path from "node:path";
import type { Settings } from "../options/settings.js";
import type { Problem, Report } from "../problems/problem.js";
import { TERM_FOLDERS, type TermKind } from "../urls/theme-paths.js";
import { decode } from "./decode.js";
import type { Entry, Introduced, Term } from "./entry.js";
import { readFileName } from "./file-name.js";
import { splitFrontMatter } from "./front-matter/split.js";
import { termSlug } from "./paths/slugs.js";
import type { Source } from "./source.js";
import { termKey } from "./terms.js";

// An introduction is an `_index.md` whose text is shown above a list.

function listOf(source: Source, settings: Settings): Introduced | undefined {
  const { name, folders } = readFileName(source, settings);
  if (name.toLowerCase() !== "_index") return undefined;
  if (source.kind === "post") return folders.length ? undefined : { kind: source.section ? "section" : "home" };
  const [group, term, ...below] = folders;
  const kind = (Object.keys(TERM_FOLDERS) as TermKind[]).find((one) => TERM_FOLDERS[one] === group);
  return kind && term && !below.length ? { kind, name: term } : undefined;
}

function hasText(file: string): boolean {
  try {
    const lines = decode(fs.readFileSync(file), () => undefined).split("\n");
    return lines.slice(splitFrontMatter(lines).bodyStart).some((line) => line.trim());
  } catch {
    // The file is not shown, so its faults are not the blog's.
    return false;
  }
}

/** The source of an `_index.md` if it is shown. One that has text and is not shown gets a hint. */
export function asIntroduction(source: Source, settings: Settings, report: Report): Source | undefined {
  const introduces = listOf(source, settings);
  if (introduces && (settings.intros || source.section)) return { ...source, kind: "page", introduces };
  if (hasText(source.file)) {
    const fix = introduces
      ? "Set intros: true to show it above its list."
      : "An introduction goes in contentPath itself, in the folder of a section, or in tags/<tag>/ in pagesPath.";
    const message = "the text of this _index file is not shown";
    report({ severity: "hint", kind: "unused-introduction", file: source.file, message, fix });
  }
  return undefined;
}

/** The term that an introduction's folder names, by its name or else by the last part of its URL. */
export function termOf({ introduces, edition }: Entry, terms: Term[]): Term | undefined {
  if (!introduces || !("name" in introduces)) return undefined;
  const key = termKey(introduces.name);
  const ofKind = terms.filter((term) => term.kind === introduces.kind && term.edition === edition);
  return (
    ofKind.find(({ name }) => termKey(name) === key) ??
    ofKind.find((term) => path.posix.basename(term.path) === termSlug(key))
  );
}

/** Why each of these introductions cannot be shown: its term has no posts, or its list has one already. */
export function surplusIntroductions(entries: Entry[], terms: Term[]): Map<Entry, Problem> {
  const surplus = new Map<Entry, Problem>();
  const shown = new Map<string, Entry>();
  for (const entry of entries) {
    const { introduces, edition, section, file } = entry;
    if (!introduces) continue;
    const refuse = (message: string, fix: string): void =>
      void surplus.set(entry, { severity: "warning", kind: "unused-introduction", file, message, fix });
    const term = termOf(entry, terms);
    const list = term?.path ?? `${edition} ${section}`;
    const first = shown.get(list);
    if ("name" in introduces && !term) {
      refuse(
        `no listed post has the ${introduces.kind} "${introduces.name}", so its introduction is not shown`,
        `Name its folder as posts spell the ${introduces.kind}.`,
      );
    } else if (first) refuse(`${path.basename(first.file)} introduces this list already`, "Remove one of the two.");
    else shown.set(list, entry);
  }
  return surplus;
}
