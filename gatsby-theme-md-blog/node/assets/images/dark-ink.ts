import { loadSharp } from "./sharp.js";

const SAMPLE_SIZE = 512;
// Opacities, of 255. A soft shadow takes more than `REACH` pixels to go from one to the other, and so has no edge.
const CLEAR = 4;
const INKED = 32;
const REACH = 2;
// Brightnesses, of 255.
const DARK = 85;
const LIGHT = 200;
/** Less is the rounded corners of a screenshot. */
const LEAST_CLEAR_SHARE = 0.1;
const LEAST_DARK_SHARE = 0.25;

/** Whether a picture has dark lines or shapes on a transparent ground, which a dark page would hide. */
export async function hasDarkInk(bytes: Buffer): Promise<boolean> {
  const sharp = await loadSharp();
  const sample = sharp(bytes, { failOn: "none" }).resize(SAMPLE_SIZE, SAMPLE_SIZE, { fit: "inside", kernel: "linear" });
  const { data, info } = await sample.toColourspace("srgb").ensureAlpha().raw().toBuffer({ resolveWithObject: true });
  const isClear = (pixel: number): boolean => (data[pixel * 4 + 3] ?? 255) < CLEAR;
  const neighbours = [-REACH, REACH, -REACH * info.width, REACH * info.width];
  const pixels = info.width * info.height;
  let [clear, edge, dark, light] = [0, 0, 0, 0];
  for (let pixel = 0; pixel < pixels; pixel++) {
    if (isClear(pixel)) clear++;
    if ((data[pixel * 4 + 3] ?? 0) < INKED || !neighbours.some((step) => isClear(pixel + step))) continue;
    const [red = 0, green = 0, blue = 0] = data.subarray(pixel * 4, pixel * 4 + 3);
    const brightness = 0.3 * red + 0.59 * green + 0.11 * blue;
    edge++;
    if (brightness < DARK) dark++;
    if (brightness > LIGHT) light++;
  }
  return clear > pixels * LEAST_CLEAR_SHARE && dark > edge * LEAST_DARK_SHARE && dark > light / 2;
}
