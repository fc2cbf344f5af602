import fs from "node:fs";
import { loadSharp } from "../../assets/images/sharp.js";
import { digestOf } from "../../fs/digest.js";
import { LOOKS } from "../../looks/index.js";
import { describeError } from "../../problems/problem.js";
import { findConfigFile } from "../../references/config-paths.js";
import { paletteOf } from "../palette.js";
import { loadSiteFonts } from "../site-fonts.js";
import type { OutputContext } from "../types.js";
import { writeIfOutdated } from "../write-if-outdated.js";
import { initialOf, monogram, TILE } from "./monogram.js";

/** An icon in `public`. */
export interface Icon {
  path: string;
  use: "icon" | "apple-touch-icon" | "manifest";
  /** The side of a PNG, in pixels. */
  size?: number;
}

interface Picture {
  /** Changes whenever the picture does. */
  version: string;
  isSvg: boolean;
  read: (icon: Icon) => Buffer;
}

const ICONS: Icon[] = [
  { path: "favicon.png", use: "icon", size: 48 },
  { path: "favicon.svg", use: "icon" },
  { path: "apple-touch-icon.png", use: "apple-touch-icon", size: 180 },
  { path: "icon-192.png", use: "manifest", size: 192 },
  { path: "icon-512.png", use: "manifest", size: 512 },
];

async function toPng(source: Buffer, { size, use }: Icon, backdrop: string): Promise<Buffer> {
  const sharp = await loadSharp();
  const image = sharp(source).rotate().resize(size, size, { fit: "contain", background: "#0000" });
  // iOS would make the transparent parts black.
  return (use === "apple-touch-icon" ? image.flatten({ background: backdrop }) : image).png().toBuffer();
}

async function writePicture(context: OutputContext, picture: Picture): Promise<Icon[]> {
  const { settings, output } = context;
  const icons = ICONS.filter(({ size }) => size || picture.isSvg).map((icon) => ({
    ...icon,
    path: settings.basePath + icon.path,
  }));
  const palette = paletteOf(settings);
  const ours = icons.filter((icon) => !output.isStatic(icon.path));
  await writeIfOutdated(context, "icons", digestOf(picture.version, palette, ours), async () => {
    for (const icon of ours) {
      const source = picture.read(icon);
      await output.write(icon.path, icon.size ? await toPng(source, icon, palette.background) : source);
    }
    return ours.map((icon) => icon.path);
  });
  return icons;
}

function ownersPicture({ settings }: OutputContext, name: string): Picture {
  const file = findConfigFile(name, settings);
  if (!file) throw new Error("there is no such file");
  const bytes = fs.readFileSync(file);
  return { version: bytes.toString("base64"), isSvg: /\.svg$/i.test(file), read: () => bytes };
}

/** Writes the icons, from `siteMetadata.icon` or else from the title's first letter. */
export async function writeIcons(context: OutputContext): Promise<Icon[]> {
  const { settings, site, report } = context;
  const { icon } = settings.siteMetadata;
  if (typeof icon === "string" && icon) {
    try {
      return await writePicture(context, ownersPicture(context, icon));
    } catch (error) {
      report({
        severity: "warning",
        kind: "unusable-icon",
        message: `siteMetadata.icon, ${icon}, cannot be used: ${describeError(error)}`,
        fix: "Give the path of a square SVG or PNG file, from the site's folder.",
      });
    }
  }
  const palette = paletteOf(settings);
  const shape = LOOKS[settings.look].icon;
  // The cards report a font that cannot be used.
  const fonts = loadSiteFonts(settings, () => undefined).filesFor(initialOf(site.title), 600) ?? [];
  const files = fonts.map(({ file }) => file);
  return writePicture(context, {
    version: site.title + shape.outline + fonts.map(({ digest }) => digest).join(),
    isSvg: true,
    read: ({ use }) => Buffer.from(monogram(site.title, palette, use === "apple-touch-icon" ? TILE : shape, files)),
  });
}
