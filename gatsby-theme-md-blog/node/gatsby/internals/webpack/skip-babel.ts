import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { isInside } from "../../../fs/folders.js";
import { THEME } from "../../../fs/theme-name.js";
import { themeSourceFolder } from "../../../shadows/shadowable.js";
import type { Assumption } from "../assumption.js";
import { IN_MODULE_FOLDER } from "../mdx-pages.js";

const STRIP_TYPES = { loader: fileURLToPath(new URL("strip-types-loader.js", import.meta.url)), type: "module" };
const GATSBYS_BABEL = /[\\/]gatsby[\\/]dist[\\/]utils[\\/]babel-loader\.js$/;
/** Queries, `Head`, `Slice`, `StaticImage` and macros are all the work of Babel plugins. */
const NEEDS_BABEL =
  /^import (?!type )[^;]*["'](gatsby|gatsby-plugin-image|.*[./]macro)["']|^export (const|function) Head\b/m;

export const babelSetUp: Assumption = {
  about: "the place of Babel in webpack's rules",
  evidence: { "gatsby/dist/utils/webpack-utils.js": ["`./babel-loader`", "babel-preset-gatsby/dependencies"] },
  otherwise: "Babel compiles all of the theme, so builds take a little longer.",
};

/** Gatsby adds this preset where the site's browserslist names browsers that have no ES modules. */
export const servesOldBrowsers = (rules: unknown[]): boolean =>
  /babel-preset-gatsby\W+dependencies/.test(JSON.stringify(rules.map((rule) => Object(rule).use ?? null)));

interface Hook<Value> {
  tap(name: string, listener: (value: Value) => void): void;
}

interface Module {
  resource?: string;
  loaders?: { loader: string }[];
}

interface Compiler {
  hooks: { normalModuleFactory: Hook<{ hooks: { afterResolve: Hook<{ createData: Module }> } }> };
}

function isPlainThemeFile({ resource = "", loaders = [] }: Module): boolean {
  return (
    /\.tsx?$/.test(resource) &&
    isInside(resource, themeSourceFolder) &&
    loaders.every(({ loader }) => GATSBYS_BABEL.test(loader)) &&
    !NEEDS_BABEL.test(fs.readFileSync(resource, "utf8"))
  );
}

/**
 * Gatsby runs Babel twice on each TypeScript file, for each of its two bundles. This webpack plugin spares most of the
 * theme's own files that, since they need only lose their types. Shadows and the site's files are compiled as ever.
 */
export const skipBabel = {
  apply(compiler: Compiler): void {
    compiler.hooks.normalModuleFactory.tap(THEME, ({ hooks }) =>
      hooks.afterResolve.tap(THEME, ({ createData }) => {
        if (isPlainThemeFile(createData)) createData.loaders = [STRIP_TYPES];
        // The module of an MDX post is plain JavaScript already.
        else if (IN_MODULE_FOLDER.test(createData.resource?.split("?")[0] ?? "")) createData.loaders = [];
      }),
    );
  },
};
