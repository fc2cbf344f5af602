// The names that sites are written against. A line may be added to a snapshot here; changing or removing one breaks them.
import fs from "node:fs";
import path from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { createProgram } from "../../../gatsby-theme-md-blog/node/cli/program.js";
import { optionsSchema } from "../../../gatsby-theme-md-blog/node/options/schema.js";
import { resolveSettings } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { markdownRemarkTypeDefs, typeDefs } from "../../../gatsby-theme-md-blog/node/schema/type-defs.js";
import { listShadowable } from "../../../gatsby-theme-md-blog/node/shadows/shadowable.js";
import { fixedPaths } from "../../../gatsby-theme-md-blog/node/urls/theme-paths.js";
import { listFiles, repository } from "../../support/folders.js";

const theme = path.join(repository, "gatsby-theme-md-blog");
const index = path.join(theme, "node/index.ts");
const shadowable = listShadowable();

const { config } = ts.readConfigFile(path.join(repository, "tsconfig.json"), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, repository);
const program = ts.createProgram([index, ...shadowable.map(({ file }) => file)], options);
const checker = program.getTypeChecker();

const exportsOf = (file) => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));
const original = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const mark = (symbol) => symbol.name + (symbol.flags & ts.SymbolFlags.Optional ? "?" : "");
const matchesRecord = (name, lines) => expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(`./${name}.snap`);

/** The fields of an object type, less those that it takes from React or the language. */
function ownFields(type) {
  const isOwn = (field) => !field.declarations?.some((node) => /node_modules/.test(node.getSourceFile().fileName));
  return checker.getPropertiesOfType(checker.getNonNullableType(type)).filter(isOwn);
}

function optionLines(type, prefix = "") {
  const members = type.isUnion() ? type.types : [type];
  return members.flatMap(ownFields).flatMap((field) => {
    const inner = optionLines(checker.getTypeOfSymbol(field), `${prefix}${field.name}.`);
    return [prefix + mark(field), ...inner];
  });
}

function namesIn(folders, pattern) {
  const texts = folders.flatMap((folder) =>
    listFiles(path.join(theme, folder)).map((name) => fs.readFileSync(path.join(theme, folder, name), "utf8")),
  );
  return [...new Set(texts.flatMap((text) => text.match(pattern) ?? []))].sort();
}

test("options and their defaults", async () => {
  const type = checker.getDeclaredTypeOfSymbol(original(exportsOf(index).find((one) => one.name === "ThemeOptions")));
  await matchesRecord("options", [...optionLines(type).sort(), "", JSON.stringify(optionsSchema.parse({}), null, 2)]);
});

test("GraphQL types and fragments", async () => {
  const lines = (typeDefs + markdownRemarkTypeDefs).split("\n").filter((line) => line.trim());
  await matchesRecord("graphql", [...lines, ...namesIn(["src"], /fragment \w+ on \w+/g)]);
});

test("exports", async () => {
  await matchesRecord(
    "exports",
    exportsOf(index)
      .map((one) => one.name)
      .sort(),
  );
});

test("shadowable paths, with their exports and props", async () => {
  const record = fs.readFileSync(new URL("shadowable.snap", import.meta.url), "utf8").split("\n");
  const lines = shadowable.flatMap(({ name, file }) => [
    name,
    ...exportsOf(file).flatMap((symbol) => {
      const isType = symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias);
      const fields = isType ? ownFields(checker.getDeclaredTypeOfSymbol(symbol)) : [];
      const typeOf = (field) => field.declarations?.[0]?.type?.getText().replace(/\s+/g, " ") ?? "";
      // TypeScript lists the fields of a `Pick` in an order that any new type can change, so the record's order holds.
      const start = record.indexOf(`  ${symbol.name}`, record.indexOf(name));
      const end = record.findIndex((line, at) => at > start && !line.startsWith("    "));
      const place = (line) => record.slice(start, end).indexOf(line) + 1 || Number.MAX_SAFE_INTEGER;
      const own = fields.map((field) => `    ${mark(field)} ${typeOf(field)}`.trimEnd());
      return [`  ${symbol.name}`, ...own.sort((a, b) => place(a) - place(b) || a.localeCompare(b))];
    }),
  ]);
  await matchesRecord("shadowable", lines);
});

test("CSS properties, class names and elements", async () => {
  const { default: tokens } = await import("../../../gatsby-theme-md-blog/src/styles/tokens.js");
  const { propertyName } = await import("../../../gatsby-theme-md-blog/src/internal/properties.js");
  const names = namesIn(
    ["src", "node/markdown", "browser"],
    /(?<![\w-])(md-blog-[a-z-]*[a-z]|remark-fa-link|gatsby-(img-attributes|resp-image-image))\b/g,
  );
  await matchesRecord("css", [...Object.keys(tokens).map(propertyName).sort(), ...names]);
});

test("URLs", async () => {
  await matchesRecord("urls", Object.values(fixedPaths(resolveSettings({}, { root: repository }))));
});

test("commands and flags", async () => {
  const describe = (command) => [
    `${command.name()} ${command.usage()}`,
    ...command.options.map(({ flags }) => `  ${flags}`),
  ];
  const cli = createProgram();
  await matchesRecord("cli", [cli, ...cli.commands].flatMap(describe));
});
