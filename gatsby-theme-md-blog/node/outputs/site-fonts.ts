// The fonts of `socialCards.fonts`, for the scripts that the bundled font lacks.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type { Font } from "fontkit";
import { digest } from "../fs/digest.js";
import { lazily, memoized } from "../fs/memoize.js";
import type { Settings } from "../options/settings.js";
import { describeError, type Report } from "../problems/problem.js";
import { findConfigFile } from "../references/config-paths.js";
import { hasGlyph, lackedIn, openFont, type Weight } from "./font.js";

export interface FontFile {
  file: string;
  /** Of its content. */
  digest: string;
}

export interface SiteFonts {
  /** The files that a text needs beside the bundled font, or nothing if no font has one of its characters. */
  filesFor(text: string, weight: Weight): FontFile[] | undefined;
}

/** A file, and the code points that its package says it has, so that of a hundred subsets few are opened. */
interface Face {
  file: string;
  ranges?: [first: number, last: number][];
}

/** The faces of one typeface, the best for a weight first. */
type Family = (weight: Weight) => Face[];

interface TableDirectory {
  directory: { tables: Record<string, { offset?: number; length: number; compLength?: number }> };
}

const FIX = "Give a .ttf, .otf, .woff or .woff2 file, or an installed package such as @fontsource/noto-sans-jp.";

/** Of two weights that are as near, the heavier wins. */
const distance = (from: number, to: Weight): number => Math.abs(from - to - 1);

function locate(name: string, settings: Settings): string | undefined {
  const folders = createRequire(path.join(settings.root, "package.json")).resolve.paths(name) ?? [];
  return findConfigFile(name, settings) ?? folders.map((folder) => path.join(folder, name)).find(fs.existsSync);
}

function facesIn(stylesheet: string): Face[] {
  const rules = fs.readFileSync(stylesheet, "utf8").split("@font-face");
  return rules.flatMap((rule) => {
    // fontkit reads WOFF faster than WOFF2.
    const [, url] = /url\(["']?([^)"']+\.woff)["']?\)/.exec(rule) ?? /url\(["']?([^)"']+)/.exec(rule) ?? [];
    const ranges = [...rule.matchAll(/U\+(\w+)(?:-(\w+))?/gi)].map(([, first = "", last = first]): [number, number] => [
      parseInt(first, 16),
      parseInt(last, 16),
    ]);
    return url ? [{ file: path.resolve(stylesheet, "..", url), ...(ranges.length > 0 && { ranges }) }] : [];
  });
}

/** A Fontsource package has a stylesheet for each weight, such as `600.css`, which lists its subsets. */
function packageFamily(folder: string): Family | undefined {
  const sheets = fs.readdirSync(folder).filter((name) => /^\d00\.css$/.test(name));
  const faces = new Map<Weight, Face[]>();
  const nearest = (weight: Weight): string =>
    sheets.reduce((best, name) => (distance(parseInt(name), weight) < distance(parseInt(best), weight) ? name : best));
  if (sheets.length === 0) return undefined;
  return (weight) => memoized(faces, weight, () => facesIn(path.join(folder, nearest(weight))));
}

/** fontkit reads a table only when it is needed, so damage would else show in the middle of drawing. */
function openWhole(file: string, weight: Weight): Font {
  const font = openFont(file, weight);
  const { size } = fs.statSync(file);
  const tables = Object.values((font as Font & TableDirectory).directory.tables);
  const isCut = tables.some(({ offset = 0, length, compLength = length }) => offset + compLength > size);
  if (isCut && font.type !== "WOFF2") throw new Error("it is cut short");
  for (const glyph of font.layout(String.fromCodePoint(font.characterSet[0] ?? 32)).glyphs) glyph.path.toSVG();
  return font;
}

/** Reports each font that is missing or damaged, and goes on without it. */
export function loadSiteFonts(settings: Settings, report: Report): SiteFonts {
  const refuse = (cause: string, file?: string): void =>
    report({ severity: "error", kind: "unusable-font", file, message: `socialCards.fonts: ${cause}`, fix: FIX });
  const files = new Map<string, () => (FontFile & { font: Font }) | undefined>();

  function tryOpening(file: string): (FontFile & { font: Font }) | undefined {
    try {
      return { file, font: openWhole(file, 600), digest: digest(fs.readFileSync(file, "base64")) };
    } catch (error) {
      refuse(`${path.basename(file)} is damaged, or not a font: ${describeError(error)}`, file);
      return undefined;
    }
  }
  const open = (file: string): ReturnType<typeof tryOpening> =>
    memoized(files, file, () => lazily(() => tryOpening(file)))();

  const families = new Map<string, Family>();
  for (const name of (settings.socialCards && settings.socialCards.fonts) || []) {
    const found = locate(name, settings);
    if (!found) refuse(`there is no file or installed package ${name}`);
    else if (fs.statSync(found).isDirectory()) {
      const family = packageFamily(found);
      if (family) families.set(found, family);
      else refuse(`${name} is neither a font file nor a Fontsource package of fixed weights`);
    } else {
      const font = open(found)?.font;
      if (!font) continue;
      // Files of one typeface, such as its regular and its bold, are one family.
      const typeface = font.getName("preferredFamily", "en") ?? font.familyName ?? found;
      const earlier = families.get(typeface);
      const off = ({ file }: Face, weight: Weight): number =>
        distance(open(file)?.font["OS/2"]?.usWeightClass ?? 400, weight);
      families.set(typeface, (weight) =>
        [...(earlier?.(weight) ?? []), { file: found }].sort((a, b) => off(a, weight) - off(b, weight)),
      );
    }
  }

  function fileWith(character: string, faces: Face[]): FontFile | undefined {
    const code = character.codePointAt(0) ?? 0;
    for (const { file, ranges } of faces) {
      if (ranges && !ranges.some(([first, last]) => code >= first && code <= last)) continue;
      const opened = open(file);
      if (opened && hasGlyph(opened.font, character)) return opened;
    }
    return undefined;
  }

  function filesFor(text: string, weight: Weight): FontFile[] | undefined {
    const lacked = lackedIn(text);
    if (lacked.length === 0) return [];
    const faces = [...families.values()].map((family) => family(weight));
    // One family for the whole text if any has it, since Chinese and Japanese fonts draw shared characters differently.
    for (const choice of [...faces, faces.flat()]) {
      const found = lacked.map((character) => fileWith(character, choice));
      if (found.every((file) => file !== undefined)) return [...new Set(found)];
    }
    return undefined;
  }

  return { filesFor };
}
