import { digest } from "../fs/digest.js";
import type { Entry } from "./entry.js";

const byFile = new Map<string, { body: string; digest: string }>();

/** A digest of an entry's body. Bodies are most of a blog, so under `gatsby develop` a save hashes only its own. */
export function bodyDigest({ file, body }: Entry): string {
  let known = byFile.get(file);
  if (known?.body !== body) byFile.set(file, (known = { body, digest: digest(body) }));
  return known.digest;
}
