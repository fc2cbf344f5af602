import path from "node:path";
import { parse, type AnyNode, type CallExpression, type Pattern, type Program } from "acorn";
import { transform } from "sucrase";
import { isData, type Data } from "../../dialects/data.js";
import { memoized } from "../../fs/memoize.js";
import { describeError } from "../../problems/problem.js";
import { readData } from "./config.js";
import type { OldFolder } from "./old-site.js";

// Reads what a JavaScript or TypeScript config spells out. It is parsed, and never run.

/** Stands for a value that only running the code would give. A call also has the name of its function. */
export const COMPUTED = "(computed)";

type Lazy = () => unknown;

const ENDINGS = [
  "",
  ".js",
  ".jsx",
  ".ts",
  ".tsx",
  ".mjs",
  ".cjs",
  ".json",
  "/index.js",
  "/index.jsx",
  "/index.ts",
  "/index.tsx",
];
const computed = (name = "?"): Data => ({ [COMPUTED]: name });
const isComputed = (value: unknown): boolean => isData(value) && COMPUTED in value;
const isText = (value: unknown): value is string => typeof value === "string";
const member = (value: unknown, key: string): unknown =>
  isComputed(value) ? value : isData(value) && Object.hasOwn(value, key) ? value[key] : undefined;

/** The file of the old site that a relative import means. */
export function importedFile(folder: OldFolder, from: string, specifier: string): string | undefined {
  if (!specifier.startsWith(".")) return undefined;
  return ENDINGS.map((ending) => path.posix.join(path.posix.dirname(from), specifier + ending)).find(folder.has);
}

function parseModule(folder: OldFolder, file: string): Program {
  try {
    const { code } = transform(folder.text(file), { transforms: ["typescript", "jsx"], disableESTransforms: true });
    return parse(code, { ecmaVersion: "latest", sourceType: file.endsWith(".cjs") ? "script" : "module" });
  } catch (cause) {
    throw new Error(`cannot read ${file} of the old site: ${describeError(cause)}`, { cause });
  }
}

/** Works the value out once. One that needs itself is not known. */
function lazy(compute: Lazy): Lazy {
  let known: { value: unknown } | undefined;
  return () => {
    if (!known) {
      known = { value: computed() };
      known = { value: compute() };
    }
    return known.value;
  };
}

const nameOf = (node: AnyNode): string =>
  node.type === "Identifier" ? node.name : node.type === "Literal" ? String(node.value) : "";

/** `module.exports`, `path.join`. */
const dottedName = (node: AnyNode): string =>
  node.type === "MemberExpression" ? `${dottedName(node.object)}.${nameOf(node.property)}` : nameOf(node);

function exportsOf(folder: OldFolder, file: string, load: (specifier: string) => unknown): Data {
  const names = new Map<string, Lazy>([["__dirname", () => path.posix.dirname(file)]]);
  const joined = (parts: unknown[]): unknown => (parts.every(isText) ? parts.join("") : computed());

  /** `process.env.URL || "https://example.com"` is taken for its fallback. */
  const orElse = (value: unknown, fallback: AnyNode): unknown =>
    value && !isComputed(value) ? value : valueOf(fallback);

  function call({ callee, arguments: given }: CallExpression): unknown {
    const [name, args] = [dottedName(callee), given.map(valueOf)];
    if (name === "require") return isText(args[0]) ? member(load(args[0]), "default") : computed();
    if (/^(define\w+|Object\.freeze)$/.test(name)) return args[0];
    return /^(path\.)?(join|resolve)$/.test(name) && args.every(isText) ? path.posix.join(...args) : computed(name);
  }

  function valueOf(node: AnyNode | null | undefined): unknown {
    switch (node?.type) {
      case "Literal":
        return node.regex || node.bigint ? computed() : node.value;
      case "Identifier":
        return names.has(node.name) ? names.get(node.name)?.() : computed();
      case "TemplateLiteral":
        return joined(
          node.quasis.flatMap(({ value, tail }, at) => [value.cooked, tail ? "" : valueOf(node.expressions[at])]),
        );
      case "BinaryExpression":
        return node.operator === "+" ? joined([valueOf(node.left), valueOf(node.right)]) : computed();
      case "LogicalExpression":
        return node.operator === "&&" ? computed() : orElse(valueOf(node.left), node.right);
      case "ConditionalExpression": {
        const value = valueOf(node.consequent);
        return value === valueOf(node.alternate) ? value : computed();
      }
      case "ArrayExpression":
        return node.elements.flatMap((item) =>
          item?.type === "SpreadElement" ? valueOf(item.argument) : [valueOf(item)],
        );
      case "ObjectExpression":
        return Object.fromEntries(
          node.properties.flatMap((item) => {
            if (item.type === "Property") return item.computed ? [] : [[nameOf(item.key), valueOf(item.value)]];
            const spread = valueOf(item.argument);
            return isData(spread) && !isComputed(spread) ? Object.entries(spread) : [];
          }),
        );
      case "MemberExpression":
        return member(valueOf(node.object), node.computed ? String(valueOf(node.property)) : nameOf(node.property));
      case "ArrowFunctionExpression":
        return valueOf(node.body);
      case "CallExpression":
        return call(node);
      default:
        return computed();
    }
  }

  function bind(pattern: Pattern, value: Lazy): void {
    if (pattern.type === "Identifier") names.set(pattern.name, lazy(value));
    if (pattern.type === "AssignmentPattern") bind(pattern.left, () => orElse(value(), pattern.right));
    for (const item of pattern.type === "ObjectPattern" ? pattern.properties : []) {
      if (item.type === "Property") bind(item.value, () => member(value(), nameOf(item.key)));
    }
  }

  const exported = new Map<string, AnyNode>();
  for (const statement of parseModule(folder, file).body) {
    const node = statement.type === "ExportNamedDeclaration" ? (statement.declaration ?? statement) : statement;
    if (node.type === "VariableDeclaration") {
      for (const { id, init } of node.declarations) {
        bind(id, () => valueOf(init));
        if (node !== statement) exported.set(nameOf(id), id);
      }
    } else if (node.type === "ImportDeclaration") {
      for (const item of node.specifiers) {
        const name = item.type === "ImportSpecifier" ? nameOf(item.imported) : "default";
        const module = lazy(() => load(nameOf(node.source)));
        bind(item.local, () => member(module(), name) ?? member(member(module(), "default"), name));
      }
    } else if (node.type === "ExportDefaultDeclaration") exported.set("default", node.declaration);
    else if (node.type === "ExpressionStatement" && node.expression.type === "AssignmentExpression") {
      if (dottedName(node.expression.left) === "module.exports") exported.set("default", node.expression.right);
    }
  }
  const values = Object.fromEntries([...exported].map(([name, node]) => [name, valueOf(node)]));
  return { default: values, ...values };
}

/** The default export of a file, or else its named ones. Imports of the site's own files are followed. */
export function readLiterals(folder: OldFolder, file: string): Data {
  const modules = new Map<string, Lazy>();
  const load = (name: string): unknown =>
    memoized(modules, name, () =>
      lazy(() => {
        if (name.endsWith(".json")) return { default: readData(folder, name) };
        return exportsOf(folder, name, (specifier) => {
          const found = importedFile(folder, name, specifier);
          return found && /\.([cm]?[jt]s|json)$/.test(found) ? load(found) : computed();
        });
      }),
    )();
  const value = member(load(file), "default");
  return isData(value) ? value : {};
}
