import path from "node:path";
import { Kind, parse } from "graphql";
import ts from "typescript";
import { expect, test } from "vitest";
import { typeDefs } from "../../../gatsby-theme-md-blog/node/schema/type-defs.js";
import { repository } from "../../support/folders.js";

const file = path.join(repository, "gatsby-theme-md-blog/node/schema/results.ts");
const program = ts.createProgram([file], {
  strict: true,
  module: ts.ModuleKind.Preserve,
  target: ts.ScriptTarget.ES2023,
  types: [],
});
const checker = program.getTypeChecker();
const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));

/** A TypeScript type, spelled as GraphQL would. */
function spell(type) {
  const bare = checker.getNonNullableType(type);
  const mark = bare === type ? "!" : "";
  if (checker.isArrayType(bare)) return `[${spell(checker.getTypeArguments(bare)[0])}]${mark}`;
  const scalars = { String: checker.getStringType(), Int: checker.getNumberType(), Boolean: checker.getBooleanType() };
  const scalar = Object.keys(scalars).find((name) => checker.isTypeAssignableTo(bare, scalars[name]));
  return (scalar ?? checker.typeToString(bare).replace(/^FileResult$/, "File")) + mark;
}

const types = parse(typeDefs).definitions.filter((definition) => definition.kind === Kind.OBJECT_TYPE_DEFINITION);

test.each(types.map((type) => [type.name.value, type]))("the exported type of %s has its fields", (name, type) => {
  const symbol = exported.find((one) => `MdBlog${one.name}` === name);
  const declared = checker.getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol));
  const actual = Object.fromEntries(declared.map((field) => [field.name, spell(checker.getTypeOfSymbol(field))]));

  const expected = type.fields.map(({ name, type: { loc } }) => {
    const spelled = typeDefs.slice(loc.start, loc.end).replace("MdBlog", "").replace("Date", "String");
    // JSON may have any shape, so only whether it can be null is compared.
    return [
      name.value,
      { "JSON!": expect.stringMatching(/!$/), JSON: expect.stringMatching(/[^!]$/) }[spelled] ?? spelled,
    ];
  });
  expect(actual).toEqual(Object.fromEntries(type.interfaces.length ? [["id", "String!"], ...expected] : expected));
});
