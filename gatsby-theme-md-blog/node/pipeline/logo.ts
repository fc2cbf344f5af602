import fs from "node:fs";
import { imageFacts } from "../assets/image-size.js";
import type { Blog } from "../blog/open-blog.js";
import type { Store } from "../fs/store.js";
import type { Report } from "../problems/problem.js";
import { findConfigFile } from "../references/config-paths.js";
import type { Logo } from "../schema/results.js";
import type { Run } from "./context.js";

/** In CSS pixels: a little more than the header shows, for a site that makes its logo larger. */
const LOGO_HEIGHT = 40;

interface LogoFile {
  file: string;
  width: number;
}

/** The usable files of the `logo` option: one, or the light one and then the dark. It warns of any other. */
export async function findLogos({ settings, index }: Blog, store: Store, report: Report): Promise<LogoFile[]> {
  const { logo, colorScheme } = settings;
  if (!logo) return [];
  const schemes = colorScheme === "auto" ? (["light", "dark"] as const) : [colorScheme];
  const wanted: [option: string, name: string][] =
    typeof logo === "string" ? [["logo", logo]] : schemes.map((scheme) => [`logo.${scheme}`, logo[scheme]]);

  const found: LogoFile[] = [];
  for (const [option, name] of wanted) {
    const file = findConfigFile(name, settings);
    const facts = file && fs.statSync(file).isFile() && (await imageFacts(file, store, index));
    if (facts) found.push({ file, width: Math.ceil((LOGO_HEIGHT * facts.width) / facts.height) });
    else {
      report({
        severity: "warning",
        kind: "unusable-logo",
        message: file ? `${option}, ${name}, is not an image that can be read` : `${option} not found: ${name}`,
        fix: "Give the path of an SVG, PNG, JPEG or WebP file, from the site's folder.",
      });
    }
  }
  return found;
}

/** Null leaves the look's own mark, which also stands in for a logo that cannot be used. */
export async function publishLogo({ blog, store, publisher, report }: Run): Promise<Logo | null> {
  const files = await findLogos(blog, store, report);
  const [light = null, dark = null] = await Promise.all(
    files.map(({ file, width }) => publisher.publishImage(file, width)),
  );
  return light || blog.settings.logo === false ? { light, dark } : null;
}
