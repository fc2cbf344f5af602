import path from "node:path";
import { expect, test } from "vitest";
import type { Problem } from "../../../gatsby-theme-md-blog/node/problems/problem.js";
import { checkLanguageSupport } from "../../../gatsby-theme-md-blog/node/shadows/check-languages.js";
import { listShadowable } from "../../../gatsby-theme-md-blog/node/shadows/shadowable.js";
import { tempSite } from "../../support/folders.js";

function warnedOf(shadows: { name: string; file: string }[]) {
  const problems: Problem[] = [];
  checkLanguageSupport(shadows, (problem) => problems.push(problem));
  return problems.map(({ file }) => path.basename(file!));
}

test("a copy of today's files passes", () => {
  expect(warnedOf(listShadowable())).toEqual([]);
});

test.each([
  [{ "components/header.jsx": "<header />" }, ["header.jsx"]],
  [{ "components/header.jsx": 'import Header from "gatsby-theme-md-blog/src/components/header";' }, []],
  [{ "templates/terms.jsx": "query ($kind: String!)" }, []],
  [{ "templates/terms.jsx": "query ($kind: String!)", "components/terms.jsx": "<ul />" }, ["terms.jsx"]],
])("%j", (files, warned) => {
  const { root } = tempSite(files);
  expect(warnedOf(Object.keys(files).map((name) => ({ name, file: path.join(root, name) })))).toEqual(warned);
});
