import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { compactScript } from "../../../gatsby-theme-md-blog/src/internal/compact-script.js";
import { listFiles, repository } from "../../support/folders.js";

const folder = path.join(repository, "gatsby-theme-md-blog/browser");
const leaves = (node: ts.Node) => (node.getChildCount() ? node.getChildren().flatMap(leaves) : [node.getText()]);
const tokensOf = (code: string) => leaves(ts.createSourceFile("a.js", code, ts.ScriptTarget.Latest, true));

// The dialog is published as it is.
const inlined = listFiles(folder).filter((name) => name.endsWith(".ts") && name !== "zoom-dialog.ts");

test.each(inlined)("%s is shorter, with the same tokens", (name) => {
  const options = { target: ts.ScriptTarget.ES2023, module: ts.ModuleKind.ESNext };
  const compiled = ts.transpile(fs.readFileSync(path.join(folder, name), "utf8"), options).replace("export {};", "");
  const compact = compactScript(compiled);
  expect(compact.length).toBeLessThan(compiled.length * 0.9);
  expect(tokensOf(compact)).toEqual(tokensOf(ts.transpile(compiled, { ...options, removeComments: true })));
});
