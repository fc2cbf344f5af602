/** Something wrong with the user's content or set-up. */
export interface Problem {
  /** An error fails `gatsby build`. A warning does so only under `strict`. A hint is a guess, and never does. */
  severity: "error" | "warning" | "hint";
  /** A stable kebab-case name, such as `missing-image`. The report counts by it. */
  kind: string;
  /** Absolute path of the file to open. */
  file?: string;
  /** Line in that file, from 1. */
  line?: number;
  /** The cause, in lower case with no full stop: `image not found: tram.jpg`. */
  message: string;
  /** What to do about it, as a sentence: `There is a tram.jpeg in that folder.` */
  fix?: string;
}

export type Report = (problem: Problem) => void;

export function describeError(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
