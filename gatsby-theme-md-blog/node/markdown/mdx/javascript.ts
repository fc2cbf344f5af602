// Reads the JavaScript of a post, and never runs it.
import { parse } from "acorn";
import type { Node, Pattern, Program } from "estree-jsx";
import { visit } from "estree-util-visit";

export type Statement = Program["body"][number];

/** The values that are known before the page is drawn, by name. */
export type Constants = Map<string, unknown>;

export const NOT_CONSTANT = Symbol("not constant");

export const parseJavaScript = (source: string): Program =>
  parse(source, { ecmaVersion: "latest", sourceType: "module" }) as unknown as Program;

export function expressionOf(code: { data?: { estree?: Program | null } }): Node | undefined {
  const [statement] = code.data?.estree?.body ?? [];
  return statement?.type === "ExpressionStatement" ? statement.expression : undefined;
}

export function keyOf(key: Node, isComputed: boolean): string | undefined {
  if (key.type === "Literal") return String(key.value);
  return key.type === "Identifier" && !isComputed ? key.name : undefined;
}

function calculate(operator: string, left: unknown, right: unknown): unknown {
  if (operator === "+" && (typeof left === "string" || typeof right === "string")) return `${left}${right}`;
  if (typeof left !== "number" || typeof right !== "number") return NOT_CONSTANT;
  return { "+": left + right, "-": left - right, "*": left * right, "/": left / right }[operator] ?? NOT_CONSTANT;
}

/** The value of a literal, or of what is made of literals and `constants`. */
export function constantValue(node: Node | null | undefined, constants: Constants): unknown {
  const withValues = (nodes: (Node | null)[], make: (values: unknown[]) => unknown): unknown => {
    const values = nodes.map((each) => constantValue(each, constants));
    return values.includes(NOT_CONSTANT) ? NOT_CONSTANT : make(values);
  };
  switch (node?.type) {
    case "Literal":
      return "regex" in node || "bigint" in node ? NOT_CONSTANT : node.value;
    case "Identifier":
      return constants.has(node.name) ? constants.get(node.name) : NOT_CONSTANT;
    case "TemplateLiteral":
      return withValues(node.expressions, (values) =>
        String.raw({ raw: node.quasis.map(({ value }) => value.cooked ?? "") }, ...values),
      );
    case "UnaryExpression":
      return node.operator === "-" ? withValues([node.argument], ([value]) => -Number(value)) : NOT_CONSTANT;
    case "BinaryExpression":
      return withValues([node.left, node.right], ([left, right]) => calculate(node.operator, left, right));
    case "ArrayExpression":
      return withValues(node.elements, (values) => values);
    case "ObjectExpression": {
      const keys = node.properties.map((each) => each.type === "Property" && keyOf(each.key, each.computed));
      const values = node.properties.map((each, at) => (keys[at] && "value" in each ? each.value : null));
      return withValues(values, (all) => Object.fromEntries(all.map((value, at) => [keys[at], value])));
    }
    case "MemberExpression":
      return withValues([node.object], ([object]) => {
        const key = keyOf(node.property, node.computed);
        return key !== undefined && Object.hasOwn(Object(object), key) ? Object(object)[key] : NOT_CONSTANT;
      });
    default:
      return NOT_CONSTANT;
  }
}

/** The name that a tag needs in scope: `Tabs` for `<Tabs.Item>`, and none for `<div>`. */
export function componentName(tagName: string | null): string | undefined {
  const [first = "", ...members] = (tagName ?? "").split(".");
  return members.length || /^[^a-z][^:-]*$/.test(first) ? first : undefined;
}

export interface Names {
  /** Used or declared, at any depth. */
  variables: Set<string>;
  /** Used as tags. */
  components: Set<string>;
  /** Whether it has a scope of its own, in which case `variables` may be local. */
  hasFunction: boolean;
}

export function namesIn(trees: (Node | null | undefined)[]): Names {
  const names: Names = { variables: new Set(), components: new Set(), hasFunction: false };
  for (const tree of trees.filter((each) => !!each)) {
    visit(tree, (node, field, _, ancestors) => {
      const parent = ancestors.at(-1);
      const isKey = (field === "key" || field === "property") && parent && !Object(parent).computed;
      if (node.type === "Identifier" && !isKey) names.variables.add(node.name);
      if (node.type.includes("Function")) names.hasFunction = true;
      if (node.type !== "JSXIdentifier") return;
      const isComponent = field === "object" || (parent?.type === "JSXOpeningElement" && componentName(node.name));
      if (isComponent) names.components.add(node.name);
    });
  }
  return names;
}

function namesOfPattern(pattern: Pattern | null): string[] {
  if (pattern?.type === "Identifier") return [pattern.name];
  if (pattern?.type === "ArrayPattern") return pattern.elements.flatMap(namesOfPattern);
  if (pattern?.type === "AssignmentPattern") return namesOfPattern(pattern.left);
  if (pattern?.type === "RestElement") return namesOfPattern(pattern.argument);
  if (pattern?.type !== "ObjectPattern") return [];
  return pattern.properties.flatMap((each) => namesOfPattern(each.type === "Property" ? each.value : each));
}

/** The names that an import or export brings into scope. */
export function declaredBy(statement: Statement): string[] {
  if (statement.type === "ImportDeclaration") return statement.specifiers.map(({ local }) => local.name);
  const declaration = "declaration" in statement ? statement.declaration : undefined;
  if (declaration?.type === "VariableDeclaration")
    return declaration.declarations.flatMap(({ id }) => namesOfPattern(id));
  return declaration && "id" in declaration && declaration.id ? [declaration.id.name] : [];
}

/** A string that names a module, which may be changed in place. */
export interface Specifier {
  value: string;
  raw?: string;
  loc?: Node["loc"];
}

/** What some code imports, in any spelling. */
export function specifiersIn(trees: (Node | null | undefined)[]): Specifier[] {
  const found: Specifier[] = [];
  for (const tree of trees.filter((each) => !!each)) {
    visit(tree, (node) => {
      const isRequire = node.type === "CallExpression" && Object(node.callee).name === "require";
      const source = isRequire ? node.arguments[0] : "source" in node ? node.source : undefined;
      if (source?.type === "Literal" && typeof source.value === "string") found.push(source as Specifier);
    });
  }
  return found;
}
