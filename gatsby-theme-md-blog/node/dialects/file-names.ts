import path from "node:path";
import type { OldPost } from "./dialect.js";

export function withoutExtension(relative: string): string {
  return relative.slice(0, relative.length - path.posix.extname(relative).length);
}

/** `a/b.md`, `a/b.fr.md` and `a/b/index.fr.md` are all `b` in the folder `a`. */
export function bundleName({ relative, lang }: Pick<OldPost, "relative" | "lang">): {
  folders: string[];
  name: string;
} {
  const parts = withoutExtension(relative).split("/");
  const last = parts.pop() ?? "";
  const [, bare = last, suffix = ""] = /^(.+)\.([a-z]{2,3})(?:[-_][a-z]+)?$/i.exec(last) ?? [];
  const stem = bare === "index" || suffix.toLowerCase() === lang?.split("-")[0] ? bare : last;
  const name = (stem === "index" && parts.pop()) || stem;
  return { folders: parts, name };
}

/** Removes the accents of Latin letters. */
export function withoutAccents(text: string): string {
  return text.replace(/\p{sc=Latin}\p{M}*/gu, (letter) => letter.normalize("NFD").replace(/\p{M}/gu, ""));
}
