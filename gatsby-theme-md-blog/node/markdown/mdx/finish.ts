import type { Element, ElementContent, Root, RootContent } from "hast";
import { INLINE_TAGS } from "../text/prose.js";
import { createElement, eachElement, isBlank } from "../tree/elements.js";
import type { RenderContext } from "../types.js";
import { keyOf, type Statement } from "./javascript.js";
import { brokenParts, needsOf } from "./needs.js";
import { MARK, markCode, pieceOf, readPlainJsx, type Piece, type PostCode } from "./post-code.js";

const isInLine = (node: ElementContent): boolean =>
  node.type !== "element" || INLINE_TAGS.has(node.tagName) || node.tagName === "br";

/** A layout, or an import such as that of a stylesheet, which counts though no tag uses it. */
function hasEffect(statement: Statement): boolean {
  if (statement.type === "ImportDeclaration") return statement.specifiers.length === 0;
  if (statement.type !== "ExportNamedDeclaration") return statement.type === "ExportDefaultDeclaration";
  return statement.specifiers.some(({ exported }) => keyOf(exported, false) === "default");
}

/** Some nodes as they are once the pieces that `isLeftOut` names have given way to their children. They are not changed. */
function without<Node extends RootContent>(
  nodes: Node[],
  code: PostCode,
  isLeftOut: (piece: Piece) => boolean,
): (Node | ElementContent)[] {
  if (!code.pieces.length) return nodes;
  return nodes.flatMap((node): (Node | ElementContent)[] => {
    if (node.type !== "element") return [node];
    const children = without(node.children, code, isLeftOut);
    const piece = pieceOf(node, code);
    if (!piece || !isLeftOut(piece)) return [{ ...node, children }];
    if (piece.type === "attributes")
      return [{ ...node, properties: { ...node.properties, [MARK]: undefined }, children }];
    // The words of two blocks must not run together.
    const isLine = node.tagName === "div" && children.every(isInLine) && !children.every(isBlank);
    return isLine ? [createElement("p", {}, children)] : children;
  });
}

/**
 * Parts the finished tree of an MDX post into its text, which stays in `tree`, and the module that draws it with its
 * components. A post that has nothing for React to do gets no module.
 */
export async function finishMdx(tree: Root, context: RenderContext): Promise<string | undefined> {
  // A user's rehype plugin may have added JSX.
  const code = readPlainJsx(tree, context);
  markCode(tree, code);
  const needs = needsOf(code);
  const found = await context.host.findCode(needs);
  const broken = brokenParts(code, found);
  const working = without(tree.children, code, (piece) => broken.has(piece));
  tree.children = without(working, code, () => true);

  const drawn: Root = { type: "root", children: working };
  const isCode = (element: Element): boolean =>
    Boolean(pieceOf(element, code)) || found.replacedTags.includes(element.tagName);
  const statements = code.statements.filter((statement) => !broken.has(statement));
  let needsReact = found.replacedTags.includes("wrapper") || statements.some(hasEffect);
  eachElement(drawn, (element) => !(needsReact ||= isCode(element)));
  if (!needsReact) return undefined;

  const siteComponents = needs.components
    .map(({ name }) => name)
    .filter((name) => !found.unknownComponents.includes(name));
  const { writeModule } = await import("./write-module.js");
  return writeModule(
    drawn,
    { code: { ...code, statements }, siteComponents, replacedTags: found.replacedTags },
    context.entry,
  );
}
