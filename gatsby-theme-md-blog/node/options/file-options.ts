import { z } from "zod";
import { callback, count, group, switchable, text } from "./parts.js";

/** What a `destinationDir` function is told of a linked file. */
export interface LinkedFile {
  /** The file's name without its extension. */
  name: string;
  /** A hash of its content. */
  hash: string;
  absolutePath: string;
}

export const images = group({
  /** The width of the text column, in CSS pixels, for which images are resized. Default: the look's, such as 720. */
  maxWidth: count.default(720),
  /** From 1 to 100. Default: 75. */
  quality: count.max(100).default(75),
  /** Formats to offer beside the image's own, which is `auto`. Default: `["auto", "webp"]`. */
  formats: z.array(z.enum(["auto", "webp", "avif"])).default(["auto", "webp"]),
  /** A picture that is larger than it is shown opens at full size. Default: `true`. */
  zoom: z.boolean().default(true),
  /** Where finished images are cached across `gatsby clean`, or `false`. Default: `node_modules/.cache/md-blog`. */
  cachePath: z.union([text, z.literal(false)], "expected a folder or false").default("node_modules/.cache/md-blog"),
  /** The widest that a left or right image is shown, in pixels. Default: 300. */
  alignedImageWidth: count.default(300),
  /** `false` keeps `data-width` and `data-height` but writes no size into `style`. Default: `true`. */
  setCssInWrapper: z.boolean().default(true),
  /** Turns unknown keys of a `#key=value` title into `data-*` attributes. Default: `false`. */
  dataAttributes: z.boolean().default(false),
});

export const linkedFiles = group({
  /** A folder in `public`, or a function that returns a file's path there without its extension. */
  destinationDir: z
    .union([text, callback<(file: LinkedFile) => string>()], "expected a folder or a function")
    .optional(),
  /** Links to files with these extensions are left as they are. Default: none. */
  ignoreFileExtensions: z.array(text).default([]),
  /** Also publishes the files in a post's own folder beside its page, under their own names. Default: `false`. */
  keepLocation: z.boolean().default(false),
});

export const fileFields = group({
  /** Folders that get a directive of their own: a folder, a list, or `{ folder: "directiveName" }`. */
  dirs: z
    .union([text, z.array(text), z.record(z.string(), text)], "expected a folder, a list, or { folder: name }")
    .default([]),
  /** Logs each look-up and its result. Default: `false`. */
  verbose: z.boolean().default(false),
});

export const remoteFiles = switchable({
  /** URL fields to download, by node type: `{ MarkdownRemark: ["frontmatter.gallery.src"] }`. */
  fields: z.record(z.string(), z.array(text)).default({}),
  /** The longest that one download may take, in milliseconds. Default: 15000. */
  timeout: count.default(15_000),
  /** The largest download. Default: 25 MB. */
  maxBytes: count.default(25 * 1024 * 1024),
});
