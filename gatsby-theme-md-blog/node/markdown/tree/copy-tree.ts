import type { Nodes } from "mdast";

/** Several times faster than `structuredClone`, as it shares the positions. */
export function copyTree<Node extends Nodes>(node: Node): Node {
  return {
    ...node,
    ...(node.data && { data: structuredClone(node.data) }),
    ...("children" in node && { children: node.children.map(copyTree) }),
  };
}
