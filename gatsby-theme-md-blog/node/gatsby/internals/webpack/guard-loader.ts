import { withoutPosition } from "../../../assets/position/index.js";

/** Asks webpack for bytes in place of text. */
export const raw = true;

/** A webpack loader that gives what may be published of a file, before another copies it or inlines it in a script. */
export default async function guard(this: { resourcePath: string; query: string }, bytes: Buffer): Promise<Buffer> {
  return this.query === "?withheld" ? Buffer.alloc(0) : withoutPosition(this.resourcePath, bytes);
}
