import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { THEME } from "../fs/theme-name.js";
import { OptionsError } from "./settings.js";

type Given = Record<string, unknown>;

/** The theme's options that a section has too, and their names there. */
const IN_A_SECTION = new Map([
  ["basePath", "path"],
  ...["contentPath", "permalink", "title", "description", "list", "postsPerPage", "post"].map(
    (key) => [key, key] as const,
  ),
]);

const folderOf = ({ contentPath }: Given): string => String(contentPath ?? "content/posts");
const isAtRoot = ({ basePath }: Given): boolean => !basePath || basePath === "/";

function sectionLine(name: string, options: Given): string {
  const fields = Object.entries<unknown>({ contentPath: folderOf(options), ...options }).flatMap(([key, value]) => {
    if (key === "feeds" && value === false) return "feeds: false";
    if (key === "basePath" && isAtRoot(options)) return [];
    return IN_A_SECTION.has(key) && value !== undefined ? `${IN_A_SECTION.get(key)}: ${JSON.stringify(value)}` : [];
  });
  return `    ${/^[a-z]\w*$/i.test(name) ? name : JSON.stringify(name)}: { ${fields.join(", ")} },`;
}

/**
 * Takes the options of each entry for the theme in a site's config. Gatsby counts equal ones once.
 * @throws {OptionsError} with the `sections` that do what the further entries were meant to.
 */
export function checkOneInstance(instances: Given[], root: string): void {
  const main = instances.find(isAtRoot) ?? instances[0];
  const others = instances.filter(
    (one, at) => !isDeepStrictEqual(one, main) && instances.findIndex((other) => isDeepStrictEqual(one, other)) === at,
  );
  if (!main || !others.length) return;

  const streams = others.filter((one) => path.resolve(root, folderOf(one)) !== path.resolve(root, folderOf(main)));
  const names = new Set(Object.keys(main.sections ?? {}));
  const lines = streams.map((options) => {
    const last = path.basename(isAtRoot(options) ? folderOf(options) : String(options.basePath));
    const wanted = last.match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}_]*/gu)?.join("-") ?? "notes";
    const name = names.has(wanted) ? `${wanted}${names.size + 1}` : wanted;
    names.add(name);
    return sectionLine(name, options);
  });
  const advice = lines.length
    ? `Keep the entry for ${folderOf(main)}, and add this to its options. Any other option holds for the whole blog.`
    : "Put all the options in one entry. For a second stream of posts, add a section to them:";
  const sections = lines.length ? lines : [sectionLine("notes", { contentPath: "content/notes" })];
  throw new OptionsError(
    [
      `${THEME} is listed twice, with different options. A site holds one blog, which may have sections.`,
      `${advice}\n`,
      "  sections: {",
      ...sections,
      "  },\n",
    ].join("\n"),
  );
}
