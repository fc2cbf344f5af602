import fs from "node:fs";
import { fileURLToPath } from "node:url";
import { inPrivateBundle } from "../../../content/bundles.js";
import { HELD_BACK } from "../../../content/status.js";
import { inSite } from "../../../fs/folders.js";
import { THEME } from "../../../fs/theme-name.js";
import type { Run } from "../../../pipeline/context.js";

const LOADER = fileURLToPath(new URL("guard-loader.js", import.meta.url));
const CODE = /\.([cm]?[jt]sx?|json|css|s[ac]ss|less)$/i;

interface Hook<Value, Result = void> {
  tap(name: string, listener: (value: Value) => Result): void;
}

interface Import {
  contextInfo: { issuer: string };
  dependencies: { type: string }[];
  createData: { request: string; type: string; loaders: object[]; resourceResolveData?: { path?: string } };
}

export interface Compiler {
  hooks: { normalModuleFactory: Hook<{ hooks: { afterResolve: Hook<Import, false | undefined> } }> };
}

/** Whether the code names no file, but a pattern: `require.context()`, or an `import()` with a variable in its path. */
const isByPattern = ({ dependencies }: Import): boolean =>
  dependencies.every(({ type }) => type.includes("context element"));

/**
 * A webpack plugin that holds imported files to the rules of linked ones: none has a GPS position, and what is not
 * public stays out. webpack makes one module of a file whoever imports it, so this holds for the site's own pages too.
 */
export const guardImports = (latestRun: () => Run): { apply(compiler: Compiler): void } => ({
  apply(compiler: Compiler): void {
    compiler.hooks.normalModuleFactory.tap(THEME, ({ hooks }) => {
      const { blog, report } = latestRun();
      const withheld = new Set(blog.content.withheld.map(({ file }) => file));
      const isInPrivateBundle = inPrivateBundle(blog.content, blog.settings);

      hooks.afterResolve.tap(THEME, (imported) => {
        const { createData, contextInfo } = imported;
        const file = createData.resourceResolveData?.path ?? "";
        // The pattern then does not match this file.
        if (isByPattern(imported) && (withheld.has(file) || isInPrivateBundle(file))) return false;
        if (withheld.has(file)) {
          report({
            severity: "warning",
            kind: HELD_BACK,
            file,
            message: `this is not public, so ${inSite(contextInfo.issuer, blog.settings)} gets nothing by importing it`,
            fix: "Publish the post, or remove the import.",
          });
        }
        if (CODE.test(file) || !fs.existsSync(file)) return undefined;
        const options = withheld.has(file) ? "withheld" : "public";
        // Not a rule, which `!!file-loader!./a.jpg` would switch off. The last loader runs first.
        createData.loaders.push({ loader: LOADER, options, type: "module" });
        // webpack's cache knows a module by its request, and may hold one that was made otherwise.
        createData.request = `${LOADER}?${options}!${createData.request}`;
        return undefined;
      });
    });
  },
});
