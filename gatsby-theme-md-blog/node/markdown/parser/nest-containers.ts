import type { Nodes, Paragraph, Parent, RootContent } from "mdast";
import type { ContainerLine } from "./container-lines.js";

/** The blocks between two lines of colons. */
export interface Container extends Parent {
  type: "container";
  name: string;
  /** Whether the first child is its title, as a paragraph. */
  hasTitle: boolean;
  isClosed: boolean;
  colons: number;
  /** The first line in it that would have opened a container past the limit. */
  tooDeepAt?: number;
}

/** One such line, until it is paired. Its children are its title. */
export interface ContainerFence extends Omit<Paragraph, "type"> {
  type: "containerFence";
  line: ContainerLine;
}

declare module "mdast" {
  interface RootContentMap {
    container: Container;
    containerFence: ContainerFence;
  }
}

export const isTabGroup = (name: string): boolean => /^(tabs|tab-?set|code-?group|code-tabs)$/i.test(name);

/** Every later step recurses, so a text of nothing but opening lines must not nest without end. */
export const DEEPEST = 50;

function asText({ line, position }: ContainerFence): Paragraph {
  return { type: "paragraph", children: [{ type: "text", value: line.text, position }], position };
}

function opened({ line, children, position }: ContainerFence): Container {
  const { name, colons, properties, role } = line;
  const hasTitle = children.length > 0;
  const [start, end] = [children[0]?.position?.start, children.at(-1)?.position?.end];
  return {
    type: "container",
    name,
    colons,
    hasTitle,
    isClosed: role === "tab",
    children: hasTitle ? [{ type: "paragraph", children, position: start && end && { start, end } }] : [],
    data: { hName: "div", hProperties: properties },
    position: position && { ...position },
  };
}

/** Pairs the lines among a node's children. Gives those that end it and may be meant for a container around it. */
function nestChildren(parent: Parent, isInContainer: boolean): ContainerFence[] {
  const blocks = parent.children;
  const open: Container[] = [];
  const passedUp: ContainerFence[] = [];
  parent.children = [];

  function add(node: RootContent): void {
    (open.at(-1) ?? parent).children.push(node);
    for (const { position } of open) if (position && node.position) position.end = node.position.end;
  }
  function close({ line, position }: ContainerFence): void {
    const matching = open.findLastIndex(({ colons }) => colons === line.colons);
    const [closed] = open.splice(matching < 0 ? open.findLastIndex(({ colons }) => colons > 0) : matching);
    if (closed) closed.isClosed = true;
    if (closed?.position && position) closed.position.end = position.end;
  }
  function take(fence: ContainerFence, isAtEnd: boolean): void {
    const { role } = fence.line;
    if (role === "tab" && open.at(-1)?.colons === 0) open.pop();
    const opens = role === "tab" ? isTabGroup(open.at(-1)?.name ?? "") : role === "open" && open.length < DEEPEST;
    const inner = open.at(-1);
    if (role === "open" && !opens && inner) inner.tooDeepAt ??= fence.position?.start.line;
    if (opens) {
      const container = opened(fence);
      add(container);
      open.push(container);
    } else if (role === "close" && open.length > 0) close(fence);
    // Prettier indents a closing line into the list above it.
    else if (role === "close" && isInContainer && isAtEnd) passedUp.push(fence);
    else add(asText(fence));
  }

  const lastContent = blocks.findLastIndex((node) => node.type !== "containerFence" || node.line.role !== "close");
  blocks.forEach((node, at) => {
    if (node.type === "containerFence") return take(node, at >= lastContent);
    add(node);
    if (!holdsBlocks(node)) return;
    const isAtEnd = at >= lastContent;
    const mayClose = open.length > 0 || (isInContainer && isAtEnd);
    for (const fence of nestChildren(node, mayClose)) take(fence, isAtEnd);
  });
  return passedUp;
}

function holdsBlocks(node: Nodes): node is Extract<Nodes, Parent> {
  return "children" in node && !["paragraph", "heading", "table"].includes(node.type);
}

/** Turns the lines of colons, and what lies between them, into containers. A line with no part in one is text. */
export function nestContainers(tree: Parent): undefined {
  nestChildren(tree, false);
}
