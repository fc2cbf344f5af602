import path from "node:path";
import type { CreateWebpackConfigArgs } from "gatsby";
import { lookOf } from "../looks/index.js";
import type { Settings } from "../options/settings.js";

interface Import {
  request: string;
  contextInfo: { issuer: string };
}

interface Compiler {
  webpack: {
    NormalModuleReplacementPlugin: new (name: RegExp, edit: (one: Import) => void) => { apply(to: Compiler): void };
  };
}

/** A webpack plugin that leads the imports which match a pattern elsewhere. */
export const replaceImports = (pattern: RegExp, replace: (one: Import) => string): unknown => ({
  apply(compiler: Compiler): void {
    new compiler.webpack.NormalModuleReplacementPlugin(pattern, (one) => {
      // webpack asks again once it has found the file.
      if (pattern.test(one.request)) one.request = replace(one);
    }).apply(compiler);
  },
});

const NO_LOOK = /internal\/no-look$/;

/** The webpack plugins that give src/ the site's look: its data, and its CSS alone. */
export function lookPlugins({ plugins }: CreateWebpackConfigArgs, settings: Settings): unknown[] {
  const look = lookOf(settings);
  // styles/look gets styles/looks/clean, and styles/look-lists gets styles/looks/clean-lists.
  const pickStyles = ({ request, contextInfo }: Import): string =>
    request.replace(NO_LOOK, `styles/looks/${path.parse(contextInfo.issuer).name.replace("look", look.name)}`);
  return [
    plugins.define({ MD_BLOG_LOOK: JSON.stringify(look) }),
    ...(look.name === "paper" ? [] : [replaceImports(NO_LOOK, pickStyles)]),
  ];
}
