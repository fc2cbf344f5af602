import path from "node:path";
import { fieldFolder } from "../../options/folders.js";
import { OptionsError, type Settings } from "../../options/settings.js";
import { BY_ABSOLUTE_PATH } from "./graphql-types.js";

const GATSBYS_OWN = ["fileByRelativePath", "link", "proxy", "dateformat", "infer", "dontInfer", "childOf", "mimeTypes"];
const GRAPHQLS_OWN = ["skip", "include", "deprecated", "specifiedBy"];
const TAKEN = [BY_ABSOLUTE_PATH, "nodeInterface", ...GATSBYS_OWN, ...GRAPHQLS_OWN];

/** `content/hero-images` gives `fileByHeroImagesPath`. */
function derivedName(folder: string): string {
  const unaccented = path.basename(folder).normalize("NFD").replace(/\p{M}/gu, "");
  const words = unaccented.match(/[a-z\d]+/gi) ?? [];
  return `fileBy${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join("")}Path`;
}

/**
 * The folder of each directive that `fileFields.dirs` makes.
 * @throws {OptionsError}
 */
export function shortForms(settings: Settings): Map<string, string> {
  const { dirs } = settings.fileFields;
  const isNamed = typeof dirs === "object" && !Array.isArray(dirs);
  const given: [string, string?][] = isNamed ? Object.entries(dirs) : [dirs].flat().map((dir) => [dir]);
  const forms = new Map<string, { dir: string; folder: string }>();
  for (const [dir, ownName] of given) {
    const folder = fieldFolder(dir, settings);
    const name = ownName?.replace(/^@/, "") ?? derivedName(folder);
    const refuse = (reason: string): OptionsError =>
      new OptionsError(
        `Invalid options for gatsby-theme-md-blog:\n  fileFields.dirs: ${reason}. ` +
          `Give it another name: { ${JSON.stringify(dir)}: "fileByMyPath" }`,
      );
    const other = forms.get(name);
    if (!/^(?!__)[a-z_]\w*$/i.test(name)) throw refuse(`"${name}" is not a valid GraphQL name`);
    if (TAKEN.includes(name)) throw refuse(`"${dir}" would be @${name}, which is taken`);
    if (other && other.folder !== folder) throw refuse(`"${other.dir}" and "${dir}" would both be @${name}`);
    forms.set(name, { dir, folder });
  }
  return new Map([...forms].map(([name, { folder }]) => [name, folder]));
}

/** @throws {OptionsError} */
export function checkFileFieldOptions(settings: Settings): void {
  shortForms(settings);
}
