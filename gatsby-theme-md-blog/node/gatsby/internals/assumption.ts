import fs from "node:fs";
import { createRequire } from "node:module";
import { THEME } from "../../fs/theme-name.js";

const require = createRequire(import.meta.url);

/** Something undocumented that cannot be tried out in a running build, so the installed code is searched for it. */
export interface Assumption {
  about: string;
  /** By a file's path in node_modules, the words that it must hold. */
  evidence: Record<string, string[]>;
  /** What the user should know when it does not hold. */
  otherwise: string;
}

export function holds({ evidence }: Assumption): boolean {
  return Object.entries(evidence).every(([file, words]) => {
    try {
      const source = fs.readFileSync(require.resolve(file), "utf8");
      return words.every((word) => source.includes(word));
    } catch {
      return false;
    }
  });
}

export function describeChange(about: string, outcome: string): string {
  const { version } = require("gatsby/package.json") as { version: string };
  return `${THEME} relies on ${about}, which is different with Gatsby ${version}. ${outcome}`;
}

/** For what the theme cannot work without. */
export class GatsbyChanged extends Error {
  constructor(about: string, fix = "Update the theme, or go back to the Gatsby and the plugins that last worked.") {
    super(describeChange(about, fix));
  }
}

/** A function that one of Gatsby's plugins has, but does not document. With no `name`, the module is the function. */
export function privateFunction<Fn>(file: string, name?: string): Fn {
  let found: unknown;
  try {
    const module = require(file) as Record<string, unknown>;
    found = name ? module[name] : module;
  } catch (error) {
    if (!/^(MODULE_NOT_FOUND|ERR_PACKAGE_PATH_NOT_EXPORTED)$/.test(Object(error).code)) throw error;
  }
  if (typeof found !== "function") throw new GatsbyChanged(name ? `${name} in ${file}` : file);
  return found as Fn;
}
