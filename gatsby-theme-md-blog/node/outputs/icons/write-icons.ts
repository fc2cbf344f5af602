import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import type sharpModule from "sharp";
import { describeError } from "../../problems/problem.js";
import type { OutputContext } from "../contract.js";
import { digestOf } from "../digest.js";
import { keepOrWrite } from "../kept-files.js";
import { paletteOf } from "../palette.js";
import { monogram } from "./monogram.js";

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
  /** Fills the transparent parts for iOS, which would make them black. */
  backdrop: string;
  read: () => Buffer;
}

const ICONS: Icon[] = [
  { path: "favicon.png", use: "icon", size: 48 },
  { path: "favicon.svg", use: "icon" },
  { path: "apple-touch-icon.png", use: "apple-touch-icon", size: 180 },
  { path: "icon-192.png", use: "manifest", size: 192 },
  { path: "icon-512.png", use: "manifest", size: 512 },
];

async function toPng(source: Buffer, { size, use }: Icon, backdrop: string): Promise<Buffer> {
  const sharp = createRequire(createRequire(import.meta.url).resolve("gatsby-plugin-sharp"))("sharp") as typeof sharpModule;
  const image = sharp(source).rotate().resize(size, size, { fit: "contain", background: "#0000" });
  return (use === "apple-touch-icon" ? image.flatten({ background: backdrop }) : image).png().toBuffer();
}

async function writePicture(context: OutputContext, picture: Picture): Promise<Icon[]> {
  const { settings, output } = context;
  const icons = ICONS.filter(({ size }) => size || picture.isSvg).map((icon) => ({
    ...icon,
    path: settings.basePath + icon.path,
  }));
  const ours = icons.filter((icon) => !output.isStatic(icon.path));
  await keepOrWrite(context, "icons", digestOf(picture.version, picture.backdrop, ours), async () => {
    const source = picture.read();
    for (const icon of ours)
      await output.write(icon.path, icon.size ? await toPng(source, icon, picture.backdrop) : source);
    return ours.map((icon) => icon.path);
  });
  return icons;
}

function ownersPicture({ settings }: OutputContext, name: string): Picture {
  const places = [
    path.resolve(settings.root, name),
    ...[settings.staticPath, ...settings.assetPath].map((folder) => path.join(folder, name)),
  ];
  const file = places.find((place) => fs.existsSync(place));
  if (!file) throw new Error("there is no such file");
  const bytes = fs.readFileSync(file);
  const backdrop = paletteOf(settings).background;
  return { version: bytes.toString("base64"), isSvg: /\.svg$/i.test(file), backdrop, read: () => bytes };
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
  return writePicture(context, {
    version: digestOf(site.title, palette),
    isSvg: true,
    backdrop: palette.accent,
    read: () => Buffer.from(monogram(site.title, palette)),
  });
}
