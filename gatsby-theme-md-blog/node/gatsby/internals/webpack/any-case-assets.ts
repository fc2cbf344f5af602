import type { CreateWebpackConfigArgs } from "gatsby";
import { THEME } from "../../../fs/theme-name.js";
import type { Compiler } from "./guard-imports.js";

type FileRule = { test: RegExp; use: object[] };

/**
 * A webpack plugin that lets code import `UP.JPG`, as cameras name files: Gatsby's rules know only lower-case
 * extensions. It is no rule itself, which would load the file twice in a site that has its own rule for it.
 */
export const anyCaseAssets = (rules: CreateWebpackConfigArgs["rules"]): { apply(compiler: Compiler): void } => ({
  apply(compiler: Compiler): void {
    const fileRules = [rules.images(), rules.media(), rules.fonts(), rules.miscAssets()] as FileRule[];
    compiler.hooks.normalModuleFactory.tap(THEME, ({ hooks }) =>
      hooks.afterResolve.tap(THEME, ({ createData }) => {
        if (createData.loaders.length || createData.type !== "javascript/auto") return undefined;
        const file = createData.resourceResolveData?.path?.toLowerCase() ?? "";
        createData.loaders.push(...(fileRules.find(({ test }) => test.test(file))?.use ?? []));
        return undefined;
      }),
    );
  },
});
