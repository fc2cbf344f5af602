import type { Problem } from "../problems/problem.js";

/** A problem within one file, which the reader of that file completes. */
export type Finding = Omit<Problem, "file">;

export type Warn = (finding: Omit<Finding, "severity"> & Partial<Pick<Finding, "severity">>) => void;

/** Thrown where a file cannot become a post. */
export class Unreadable extends Error {
  readonly finding: Finding;

  constructor(finding: Omit<Finding, "severity">) {
    super(finding.message);
    this.finding = { severity: "error", ...finding };
  }
}
