import path from "node:path";
import { expect, test } from "vitest";
import { formatProblems, isFailure } from "../../../gatsby-theme-md-blog/node/problems/format.js";

const root = path.resolve("/site");
const warning = (file, line, rest = {}) => ({
  severity: "warning",
  kind: "missing-image",
  file: path.join(root, file),
  line,
  message: "image not found: tram.jpg",
  ...rest,
});

test("problems are grouped by file, in line order, each once", () => {
  const problems = [
    warning("b.md", 14, { fix: "There is a tram.jpeg in that folder." }),
    warning("b.md", 3),
    warning("posts/a.md", 2, { severity: "error", message: "bad YAML" }),
    warning("b.md", 3),
    { severity: "warning", kind: "no-site-url", message: "no siteUrl" },
  ];
  expect(formatProblems(problems, { root })).toMatchInlineSnapshot(`
    "warning  no siteUrl

    warning  b.md:3  image not found: tram.jpg
    warning  b.md:14  image not found: tram.jpg
             There is a tram.jpeg in that folder.

    error    posts/a.md:2  bad YAML

    1 error, 3 warnings"
  `);
});

test("thousands of warnings are counted by kind, and no error is left out", () => {
  const many = (count, rest) => Array.from({ length: count }, (_, at) => warning(`${rest.kind}.md`, at + 1, rest));
  const problems = [
    ...many(3000, { kind: "dead-link" }),
    ...many(2, { kind: "no-date" }),
    ...many(40, { kind: "bad-yaml", severity: "error" }),
  ];
  const report = formatProblems(problems, { root, seeAll: "Add --all." });
  expect(report.match(/^warning/gm)).toHaveLength(7);
  expect(report.match(/^error/gm)).toHaveLength(40);
  expect(report).toMatch(/3000 {2}dead-link\n +2 {2}no-date\nThe first 5 of each kind are shown\. Add --all\.$/);
  expect(formatProblems(problems, { root }).match(/^warning/gm)).toHaveLength(3002);
});

test("a user's text cannot steer the terminal", () => {
  expect(formatProblems([warning("a.md", 1, { message: "\u001b[2Jx" })], { root })).not.toContain("\u001b");
});

test("a warning fails only under strict", () => {
  expect(isFailure([warning("a.md", 1)], false)).toBe(false);
  expect(isFailure([warning("a.md", 1)], true)).toBe(true);
  expect(isFailure([warning("a.md", 1, { severity: "error" })], false)).toBe(true);
  expect(isFailure([], true)).toBe(false);
});

test("thousands of hints take a few lines, above the errors, and fail nothing", () => {
  const hints = Array.from({ length: 2000 }, (_, at) =>
    warning(`z${at}.md`, 1, { severity: "hint", kind: at % 4 ? "stray-emphasis" : "broken-link", message: "as text" }),
  );
  const problems = [...hints, warning("a.md", 2, { severity: "error", message: "bad YAML" })];
  expect(formatProblems(problems, { root, seeAll: "Add --all." })).toMatchInlineSnapshot(`
    "hint     z0.md:1  as text

    hint     z1.md:1  as text

    error    a.md:2  bad YAML

    1 error, 0 warnings, 2000 hints
       1500  stray-emphasis (hint)
        500  broken-link (hint)
    One hint of each kind is shown. Add --all."
  `);
  expect(formatProblems(problems, { root }).match(/^hint/gm)).toHaveLength(2000);
  expect(isFailure(hints, true)).toBe(false);
});
