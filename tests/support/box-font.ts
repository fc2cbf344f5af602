const u16 = (...values: number[]) => Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
const u32 = (...values: number[]) => u16(...values.flatMap((value) => [value >>> 16, value]));
const join = (...parts: (Buffer | string)[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/**
 * A TrueType font in which each character is a box of the given height, in thousandths of an em.
 * `initial` gives the first character another height at the start of an Arabic word.
 */
export function boxFont(heights: Record<string, number>, initial?: number): Buffer {
  const characters = Object.keys(heights);
  const boxes = [0, ...Object.values(heights), initial ?? 0];
  const box = (height: number) =>
    join(u16(1, 200, 0, 800, height, 3, 0, 0x0101, 0x0101), u16(200, 0, 600, 0), u16(0, height, 0, -height));
  const groups = characters.map((one, at) => [one.codePointAt(0)!, one.codePointAt(0)!, at + 1]);
  const tables = Object.entries({
    head: join(u32(0x10000, 0, 0, 0x5f0f3cf5), u16(0, 1000), Buffer.alloc(34)),
    hhea: join(u32(0x10000), u16(800, -200), Buffer.alloc(26), u16(boxes.length)),
    maxp: join(u32(0x10000), u16(boxes.length), Buffer.alloc(26)),
    hmtx: u16(...boxes.flatMap(() => [1000, 200])),
    cmap: join(
      u16(0, 1, 3, 10, 0, 12, 12, 0),
      u32(16 + groups.length * 12, 0, groups.length, ...groups.sort((a, b) => a[0] - b[0]).flat()),
    ),
    loca: u16(...[...boxes, 0].map((_, at) => (at * box(0).length) / 2)),
    ...(initial && {
      GSUB: join(
        u16(1, 0, 10, 30, 44),
        join(u16(1), "arab", u16(8, 4, 0, 0, 0xffff, 1, 0)),
        join(u16(1), "init", u16(8, 0, 1, 0)),
        u16(1, 4, 1, 0, 1, 8, 1, 6, characters.length, 1, 1, 1),
      ),
    }),
    glyf: join(...boxes.map(box)),
  }) as [string, Buffer][];
  let offset = 12 + tables.length * 16;
  const directory = tables.map(([tag, { length }]) => join(tag, u32(0, (offset += length) - length, length)));
  return join(u32(0x10000), u16(tables.length, 0, 0, 0), ...directory, ...tables.map(([, table]) => table));
}
