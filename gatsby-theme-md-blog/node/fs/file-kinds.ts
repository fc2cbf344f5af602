import path from "node:path";

/** A file's extension, in lower case and with no dot. */
export const extensionOf = (file: string): string => path.extname(file).slice(1).toLowerCase();

export const stemOf = (file: string): string => path.basename(file, path.extname(file));

/** The name under which a file is published, with no extension. Some hosts refuse a name with `#` or `?`. */
export const publishedName = (file: string): string => stemOf(file).replace(/[#?]/g, "-");

export const isImageFile = (file: string): boolean =>
  /\.(jpe?g|jfif|a?png|webp|avif|tiff?|gif|svg|bmp|ico)$/i.test(file);

/** The extensions of the formats that a post may be written in. No other file lists them. */
export const MARKDOWN_EXTENSIONS = ["md", "markdown", "mdown", "mkd", "mkdn", "mdx"];

/** Whether a file is the source of a post, or may become one. Such a file is never copied to `public`. */
export const isMarkdownFile = (file: string): boolean => MARKDOWN_EXTENSIONS.includes(extensionOf(file));

export const isMdxFile = (file: string): boolean => extensionOf(file) === "mdx";

export const withoutMarkdownExtension = (name: string): string =>
  isMarkdownFile(name) ? withoutExtension(name) : name;

/** What one of Gatsby's transformers may try to parse. */
export const isTransformable = (file: string): boolean =>
  isMarkdownFile(file) || /\.(json|ya?ml|toml|csv|tsv|xml)$/i.test(file);

export const withoutExtension = (name: string): string => name.replace(/\.[^./]+$/, "");
