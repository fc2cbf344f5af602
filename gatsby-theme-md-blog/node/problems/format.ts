import { inSite } from "../fs/folders.js";
import type { Problem } from "./problem.js";

/** Up to this many warnings are all printed. */
const SHORT_LIST = 30;
const FIRST_OF_A_KIND = 5;

export interface FormatOptions {
  /** Files are named from this folder. */
  root: string;
  /** How to see every warning. Without it, none is left out. */
  seeAll?: string;
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** By file, then line, each problem once. */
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

/** The one report: every error, the warnings grouped by file, and the totals. Empty if all is well. */
export function formatProblems(problems: readonly Problem[], { root, seeAll }: FormatOptions): string {
  const all = sortProblems(problems);
  if (all.length === 0) return "";
  const warnings = all.filter((problem) => problem.severity === "warning").length;
  const limit = seeAll && warnings > SHORT_LIST ? FIRST_OF_A_KIND : Infinity;

  const counts = new Map<string, number>();
  const shown = all.filter(({ severity, kind }) => {
    if (severity === "error") return true;
    const count = (counts.get(kind) ?? 0) + 1;
    counts.set(kind, count);
    return count <= limit;
  });

  const lines = shown.map((problem, at) => {
    const gap = at > 0 && problem.file !== shown[at - 1]?.file ? "\n" : "";
    return gap + formatProblem(problem, root);
  });
  const hints = all.filter((problem) => problem.severity === "hint").length;
  const totals = [plural(all.length - warnings - hints, "error"), plural(warnings, "warning")];
  lines.push("", [...totals, ...(hints ? [plural(hints, "hint")] : [])].join(", "));
  if (warnings > SHORT_LIST) {
    const commonestFirst = [...counts].sort(([, a], [, b]) => b - a);
    lines.push(...commonestFirst.map(([kind, count]) => `${String(count).padStart(7)}  ${kind}`));
  }
  if (shown.length < all.length) lines.push(`The first ${limit} of each kind are shown. ${seeAll}`);
  return lines.join("\n");
}
