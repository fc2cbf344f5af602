import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { listFiles, repository } from "../../support/folders.js";

/**
 * The path of every option, such as `["comments", "giscus", "repo"]`. It walks the schema's input type, because the
 * schema itself hides the options of a feature that can be `false` inside a function.
 */
function listOptions(): string[][] {
  const file = path.join(repository, "gatsby-theme-md-blog/node/options/schema.ts");
  const program = ts.createProgram([file], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const isOwn = (field) => field.declarations?.some((node) => /\/node\/options\//.test(node.getSourceFile().fileName));
  const walk = (type, above: string[]) => {
    if (type.isUnion()) return type.types.flatMap((member) => walk(member, above));
    if (!(type.flags & ts.TypeFlags.Object)) return [];
    // The items of a list, or the values of a record such as `languages`.
    const item = type.getNumberIndexType() ?? type.getStringIndexType();
    if (item) return walk(item, above);
    return checker
      .getPropertiesOfType(type)
      .filter(isOwn)
      .flatMap((field) => [[...above, field.name], ...walk(checker.getTypeOfSymbol(field), [...above, field.name])]);
  };
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
  return walk(checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === "ThemeOptions")), []);
}

const docs = path.join(repository, "docs");
const referenceFile = path.join(
  docs,
  listFiles(docs).find((name) => path.basename(name) === "options.md"),
);
const reference = fs.readFileSync(referenceFile, "utf8");

const linkedFrom = (text: string) =>
  [...text.matchAll(/\]\(([\w./-]+\.md)/g)].map(([, link]) =>
    fs.readFileSync(path.resolve(path.dirname(referenceFile), link), "utf8"),
  );
const spellsOut = (text: string, option: string[]) => new RegExp(`\`${option.join("\\.")}[\`.:]`).test(text);

/** A nested option may also be named by its key alone, in its parent's list item or on a page that it links to. */
function isNamed(option: string[]): boolean {
  if (spellsOut(reference, option)) return true;
  if (option.length === 1) return false;
  if (linkedFrom(reference).some((page) => spellsOut(page, option))) return true;
  const parents = option.slice(1).map((_, at) => `\`${option.slice(0, at + 1).join(".")}\``);
  // An item names its options before the first colon.
  const items = reference
    .split("\n")
    .filter((line) => line.startsWith("- ") && parents.some((parent) => line.split(": ")[0].includes(parent)));
  const code = [...items, ...items.flatMap(linkedFrom)].flatMap((text) => text.match(/(`+)[^]+?\1/g) ?? []);
  return new RegExp(`\\b${option.at(-1)}\\b`).test(code.join(" "));
}

test("the reference names every option", () => {
  const options = listOptions();
  // With no default, behind a switch, in a list, and in a record.
  expect(options.map((option) => option.join("."))).toEqual(
    expect.arrayContaining(["editUrl", "comments.giscus.repo", "dialect.feeds.id", "languages.title"]),
  );
  expect(options.filter((option) => !isNamed(option)).map((option) => option.join("."))).toEqual([]);
}, 60_000);
