import { inSite } from "../fs/folders.js";
import type { Problem } from "./problem.js";

/** Up to this many warnings are all printed. */
const SHORT_LIST = 30;
const FIRST_OF_A_KIND = 5;
/** Up to this many hints are all printed. */
const FEW_HINTS = 15;

export interface FormatOptions {
  /** Files are named from this folder. */
  root: string;
  /** How to see every warning and hint. Without it, none is left out. */
  seeAll?: string;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Sorts problems by file and then by line, and drops repeats. */
export function sortProblems(problems: readonly Problem[]): Problem[] {
  const unique = new Map(problems.map((one) => [JSON.stringify([one.file, one.line, one.message]), one]));
  const compare = (a = "", b = ""): number => Number(a > b) - Number(a < b);
  return [...unique.values()].sort(
    (a, b) => compare(a.file, b.file) || (a.line ?? 0) - (b.line ?? 0) || compare(a.message, b.message),
  );
}

export function isFailure(problems: readonly Problem[], strict: boolean): boolean {
  return problems.some(({ severity }) => severity === "error" || (strict && severity === "warning"));
}

function formatProblem({ severity, file, line, message, fix }: Problem, root: string): string {
  const place = file ? `${inSite(file, { root })}${line ? `:${line}` : ""}  ` : "";
  const lines = [`${place}${message}`, ...(fix ? [fix] : [])].flatMap((text) => text.split("\n"));
  // Messages quote users' text, which must not steer the terminal.
  return lines.map((text, at) => (at ? "" : severity).padEnd(9) + text.replace(/\p{Cc}/gu, " ")).join("\n");
}

/** Leaves out all but the first few of each kind. No error is ever left out. */
function firstOfEachKind(problems: Problem[], limit: number): Problem[] {
  const seen = new Map<string, number>();
  return problems.filter(({ severity, kind }) => {
    seen.set(kind, (seen.get(kind) ?? 0) + 1);
    return severity === "error" || (seen.get(kind) ?? 0) <= limit;
  });
}

function countByKind(problems: Problem[]): string[] {
  const counts = new Map<string, number>();
  for (const { kind } of problems) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([kind, count]) => `${String(count).padStart(7)}  ${kind}`);
}

function byFile(problems: Problem[], root: string): string {
  const gapAt = (at: number): string => (at > 0 && problems[at]?.file !== problems[at - 1]?.file ? "\n" : "");
  return problems.map((problem, at) => gapAt(at) + formatProblem(problem, root)).join("\n");
}

/** The report of all problems, or "" if there is none. Hints come first, so that errors end up beside the totals. */
export function formatProblems(problems: readonly Problem[], { root, seeAll }: FormatOptions): string {
  const all = sortProblems(problems);
  if (all.length === 0) return "";
  const hints = all.filter(({ severity }) => severity === "hint");
  const faults = all.filter(({ severity }) => severity !== "hint");
  const warnings = faults.filter(({ severity }) => severity === "warning");
  const manyHints = hints.length > FEW_HINTS;
  const manyWarnings = warnings.length > SHORT_LIST;
  const shownHints = seeAll && manyHints ? firstOfEachKind(hints, 1) : hints;
  const shownFaults = seeAll && manyWarnings ? firstOfEachKind(faults, FIRST_OF_A_KIND) : faults;

  const totals = [plural(faults.length - warnings.length, "error"), plural(warnings.length, "warning")];
  if (hints.length) totals.push(plural(hints.length, "hint"));
  const summary = [totals.join(", ")];
  if (manyWarnings) summary.push(...countByKind(warnings));
  if (manyHints) summary.push(...countByKind(hints).map((line) => `${line} (hint)`));
  const cuts = [
    shownFaults.length < faults.length && `The first ${FIRST_OF_A_KIND} of each kind are shown.`,
    shownHints.length < hints.length && "One hint of each kind is shown.",
  ].filter(Boolean);
  if (cuts.length) summary.push([...cuts, seeAll].join(" "));
  return [byFile(shownHints, root), byFile(shownFaults, root), summary.join("\n")].filter(Boolean).join("\n\n");
}
