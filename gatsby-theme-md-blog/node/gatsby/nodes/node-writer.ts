import type { Node, NodeInput, SourceNodesArgs } from "gatsby";
import { digest } from "../../fs/digest.js";
import { THEME } from "../../fs/theme-name.js";

/** Writes the nodes of one run, and deletes those of the run before that it did not write again. */
export class NodeWriter {
  readonly #args: SourceNodesArgs;
  readonly #generation: string;
  readonly #owners = new Map<string, { name: string }>();
  readonly #ownersBefore: Map<string, { name: string }> | undefined;

  /** A new `generation` makes every node count as changed. `before` wrote the last run of this process. */
  constructor(args: SourceNodesArgs, generation: string, before: NodeWriter | undefined) {
    this.#args = args;
    this.#generation = generation;
    this.#ownersBefore = before && before.#owners;
  }

  /** Keeps the node if its digest is unchanged, which spares making and validating it. */
  async write(
    id: string,
    dataDigest: string,
    owner: string,
    make: () => NodeInput | Promise<NodeInput>,
  ): Promise<void> {
    const { actions, getNode } = this.#args;
    const plugin = { name: owner };
    const contentDigest = digest(dataDigest + this.#generation);
    this.#owners.set(id, plugin);
    const existing = getNode(id);
    if (existing?.internal.contentDigest === contentDigest) {
      // Once touched is enough, and under develop each touch goes through Gatsby's state machine.
      if (!this.#ownersBefore?.has(id)) actions.touchNode(existing, plugin);
      return;
    }
    const node = await make();
    await actions.createNode({ ...node, id, internal: { ...node.internal, contentDigest } }, plugin);
  }

  /** A node of one of the theme's own types. Gatsby deletes it with its parent, so an unchanged one is still linked. */
  writeData(type: string, id: string, data: object, findParent?: () => Node): Promise<void> {
    return this.write(id, digest(data), THEME, () => {
      const parent = findParent?.();
      const child = { ...data, id, parent: parent?.id, internal: { type, contentDigest: "" } };
      if (parent && !parent.children.includes(id)) this.#args.actions.createParentChildLink({ parent, child });
      return child;
    });
  }

  /** Gatsby collects stale nodes only at start-up, not when `gatsby develop` sources again. */
  async deleteLeftOvers(): Promise<void> {
    for (const [id, plugin] of this.#ownersBefore ?? []) {
      const node = this.#owners.has(id) ? undefined : this.#args.getNode(id);
      if (node) await this.#args.actions.deleteNode(node, plugin);
    }
  }
}
