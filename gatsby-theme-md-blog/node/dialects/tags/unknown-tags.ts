import type { Problem } from "../../problems/problem.js";

/** One use of a tag that nothing translates. */
export interface UnknownTag {
  name: string;
  line: number;
  /** Whether the tag is known, and it is the arguments of this use that are not understood. */
  isMisused?: boolean;
}

/** One warning a name, at its first use. */
export function unknownTagWarnings(uses: (UnknownTag & { file: string })[]): Problem[] {
  const counts = new Map<string, { file: string; line: number; count: number }>();
  for (const { name, file, line } of uses) {
    const first = counts.get(name) ?? { file, line, count: 0 };
    counts.set(name, { ...first, count: first.count + 1 });
  }
  return [...counts].map(([name, { file, line, count }]) => ({
    severity: "warning",
    kind: "unknown-template-tag",
    file,
    line,
    message: `the template tag ${name} is left out: ${count === 1 ? "1 use" : `${count} uses, the first here`}`,
    fix: "Write Markdown or HTML in its place, or define it in markdown.shortcodes. Any text between a pair of tags is kept.",
  }));
}
