import type { Downloader } from "../assets/remote/downloader.js";
import type { Blog } from "../blog/open-blog.js";
import type { Entry, ImageField } from "../content/entry.js";
import { isImageFile } from "../fs/file-kinds.js";
import type { CollectedReferences } from "../markdown/types.js";
import type { Settings } from "../options/settings.js";
import type { Report } from "../problems/problem.js";
import type { Image } from "../schema/results.js";
import { absoluteHref } from "../urls/paths.js";

/** Where an image of the front matter is: on disk, on the web, or both once it is downloaded. */
export interface FeaturedImage {
  file?: string;
  url?: string;
  alt: string;
}

export interface Fetching {
  blog: Blog;
  downloader: Downloader;
  report: Report;
}

/** Downloads a URL that an entry needs, and reports why if that fails or only an old copy can be had. */
export async function download(
  url: string,
  expect: "image" | "any",
  place: { file?: string; line?: number },
  { blog, downloader, report }: Fetching,
): Promise<string | undefined> {
  if (!blog.settings.remoteFiles) return undefined;
  const result = await downloader.download(url, expect);
  const warn = (kind: string, message: string): void => report({ severity: "warning", kind, ...place, message });
  if ("failure" in result) {
    warn("download-failed", `cannot download ${url}: ${result.failure}`);
    return undefined;
  }
  if (result.stale) warn("download-stale", `using an earlier copy of ${url}: ${result.stale}`);
  return result.file;
}

export async function locateImage(
  field: ImageField | undefined,
  from: Pick<Entry, "file" | "path">,
  fetching: Fetching,
): Promise<FeaturedImage | undefined> {
  if (!field) return undefined;
  const alt = field.alt ?? "";
  const target = fetching.blog.resolve(field.reference, from, "image");
  if (target.type === "file") return { file: target.file, alt };
  if (target.type === "remote") {
    const report: Report = field.isGuess ? () => undefined : fetching.report;
    const file = await download(target.url, "image", { file: from.file, line: field.line }, { ...fetching, report });
    const isNoPicture = !file && fetching.blog.settings.remoteFiles && !isImageFile(target.url.replace(/[?#].*/s, ""));
    if (field.isGuess && isNoPicture) return undefined;
    return { file, url: target.url, alt };
  }
  return field.reference.startsWith("//") ? { url: `https:${field.reference}`, alt } : undefined;
}

/** The processed image, else the plain URL of a remote one. */
export async function showImage(
  image: FeaturedImage | undefined,
  publish: (file: string) => Promise<Image | undefined>,
): Promise<Image | null> {
  if (!image) return null;
  const published = image.file ? await publish(image.file) : undefined;
  if (published) return { ...published, alt: image.alt };
  return image.url ? { src: image.url, srcSet: null, sources: [], width: null, height: null, alt: image.alt } : null;
}

/** Other sites read an image for sharing, so its address must be whole. */
export function withAbsoluteSrc(image: Image | null, settings: Settings): Image | null {
  return image && { ...image, src: absoluteHref(image.src, settings) };
}

/** Whether an image is the first of a body. Many generators show no cover, so their authors put it there too. */
export function opensWith(
  image: FeaturedImage | undefined,
  { references }: CollectedReferences,
  entry: Entry,
  blog: Blog,
): boolean {
  const first = references.find(({ usage, tentative }) => usage === "image" && !tentative);
  if (!image || !first) return false;
  const target = blog.resolve(first.value, entry, "image");
  return target.type === "file" ? target.file === image.file : target.type === "remote" && target.url === image.url;
}
