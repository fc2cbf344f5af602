import fs from "node:fs";
import { importedBy, isScript, resolveImport } from "../fs/imports.js";

const WAY_OF_A_BODY = ["templates/post", "templates/page", "components/post", "components/page", "components/body"];

/** Whether a shadow may write a post's `html` into the page itself, in place of the theme's Body. */
export function writesBodyItself(shadowFolders: string[]): boolean {
  const shadows = shadowFolders.flatMap((folder) =>
    WAY_OF_A_BODY.flatMap((name) => resolveImport(`${folder}/index`, `./${name}`) ?? []),
  );
  return [...shadows, ...importedBy(shadows)]
    .filter(isScript)
    .some((file) => fs.readFileSync(file, "utf8").includes("dangerouslySetInnerHTML"));
}
