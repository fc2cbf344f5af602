import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { isInside } from "../../../fs/folders.js";
import { lazily } from "../../../fs/memoize.js";
import { THEME } from "../../../fs/theme-name.js";
import { themeSourceFolder } from "../../../shadows/shadowable.js";
import type { Assumption } from "../assumption.js";
import { IN_MODULE_FOLDER } from "../mdx-pages.js";

const STRIP_TYPES = { loader: fileURLToPath(new URL("strip-types-loader.js", import.meta.url)), type: "module" };
const ELEMENTS_FOLDER = fileURLToPath(new URL("../../../browser", import.meta.url));
const gatsbysRuntime = lazily(() =>
  path.join(createRequire(import.meta.url).resolve("gatsby/package.json"), "../cache-dir"),
);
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
  context: string;
  options: { target?: unknown };
  hooks: { normalModuleFactory: Hook<{ hooks: { afterResolve: Hook<{ createData: Module }> } }> };
}

const goesToBabelAlone = ({ loaders = [] }: Module): boolean =>
  loaders.every(({ loader }) => GATSBYS_BABEL.test(loader));

function isPlainThemeFile(file: string): boolean {
  return /\.tsx?$/.test(file) && isInside(file, themeSourceFolder) && !NEEDS_BABEL.test(fs.readFileSync(file, "utf8"));
}

/** One of the files that Gatsby copies into `.cache`. Node needs none of the polyfills that a browser may. */
function isRuntimeForNode(file: string, { context, options }: Compiler): boolean {
  const name = path.relative(path.join(context, ".cache"), file);
  const isForNode = String(options.target).startsWith("node");
  return isForNode && /^(?!\.\.).*\.js$/.test(name) && fs.existsSync(path.join(gatsbysRuntime(), name));
}

/**
 * Gatsby runs Babel twice on each TypeScript file, for each of its two bundles. This webpack plugin spares most of the
 * theme's own files that, since they need only lose their types. Shadows and the site's files are compiled as ever.
 */
export const skipBabel = {
  apply(compiler: Compiler): void {
    compiler.hooks.normalModuleFactory.tap(THEME, ({ hooks }) =>
      hooks.afterResolve.tap(THEME, ({ createData }) => {
        const file = createData.resource ?? "";
        // The module of an MDX post is plain JavaScript already, as are the custom elements.
        if (IN_MODULE_FOLDER.test(file.split("?")[0] ?? "")) createData.loaders = [];
        else if (!goesToBabelAlone(createData)) return;
        else if (isInside(file, ELEMENTS_FOLDER)) createData.loaders = [];
        else if (isPlainThemeFile(file) || isRuntimeForNode(file, compiler)) createData.loaders = [STRIP_TYPES];
      }),
    );
  },
};
