import path from "node:path";
import { literal } from "./markup.js";

interface Entry {
  file: string;
  slug: string;
  title: string;
  body: string;
}

// A file is read alone, so a tag that shows another post's title leaves a mark. No text has control characters.
const [OPEN, CLOSE] = ["\x02", "\x03"];
const MARK = new RegExp(`${OPEN}([^${CLOSE}]*)${CLOSE}`, "g");

export function titleOf(name: string): string {
  return OPEN + name.replace(/\s/g, " ") + CLOSE;
}

function namesOf({ file, slug }: Entry): string[] {
  const { dir, name } = path.parse(file.normalize("NFC"));
  return [`${path.basename(dir)}/${name}`, name, slug];
}

/**
 * Replaces the marks in the bodies of `entries`. Only `shown` entries lend their title, so a draft's stays private.
 * `versionFor` gives the translation that a link from an entry leads to.
 */
export function fillPostTitles<Post extends Entry>(
  entries: Post[],
  shown: Post[],
  versionFor: (linked: Post, from: Post) => Post,
): void {
  const marked = entries.filter(({ body }) => body.includes(OPEN));
  if (!marked.length) return;
  const named = new Map(shown.flatMap((entry) => namesOf(entry).map((name) => [name, entry])));
  for (const entry of marked) {
    entry.body = entry.body.replace(MARK, (_, name: string) => {
      const parts = name.normalize("NFC").replace(/#.*/, "").split("/");
      const linked = named.get(parts.slice(-2).join("/")) ?? named.get(parts.at(-1) ?? "");
      return literal(linked ? versionFor(linked, entry).title : name);
    });
  }
}
