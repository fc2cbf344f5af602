import type { Resolution } from "../../references/types.js";
import { encodePath } from "../../urls/paths.js";
import type { RenderHost } from "../types.js";

/** A wikilink names a heading by its words, and only the post that has it knows its id. */
export async function hashOf(target: Extract<Resolution, { type: "entry" }>, host: RenderHost): Promise<string> {
  const id = target.heading && (await host.headingId(target.file, target.heading));
  return id ? `#${encodePath(id)}` : target.hash;
}
