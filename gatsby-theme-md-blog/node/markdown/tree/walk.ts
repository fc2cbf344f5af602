interface TreeNode {
  type: string;
  children?: TreeNode[];
}

/**
 * Calls `visitor` on each node below `root`, in document order, and goes into it unless that returns `false`.
 * `ancestors` runs from the root to the parent, and is reused. Many steps walk every post, and unist-util-visit,
 * which makes a closure and a list for each node, would cost more than their work.
 */
export function walk<Node extends TreeNode>(root: Node, visitor: (node: Node, ancestors: Node[]) => unknown): void {
  const ancestors: Node[] = [];
  const enter = (parent: Node): void => {
    ancestors.push(parent);
    for (const child of parent.children as Node[]) {
      if (visitor(child, ancestors) !== false && child.children) enter(child);
    }
    ancestors.pop();
  };
  enter(root);
}
