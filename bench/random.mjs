import { createHash } from "node:crypto";

/** Random choices that depend on the seed alone. */
export function seeded(seed) {
  let state = createHash("sha256").update(String(seed)).digest().readUInt32LE() || 1;
  // Marsaglia's xorshift.
  const fraction = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(fraction() * limit);
  return { fraction, below, pick: (list) => list[below(list.length)] };
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
