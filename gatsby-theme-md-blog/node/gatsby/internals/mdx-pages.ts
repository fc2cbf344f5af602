import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { lazily } from "../../fs/memoize.js";
import type { AskWebpack } from "../../pipeline/find-code.js";
import { privateFunction, type Assumption } from "./assumption.js";
import { gatsbyState, type WithStore } from "./state.js";

export const mdxPages: Assumption = {
  about: "how a page gets a content file, and how a link reaches the router",
  evidence: {
    "gatsby/dist/utils/js-chunk-names.js": ["__contentFilePath"],
    "gatsby/cache-dir/loader.js": ["window.___chunkMapping[componentChunkName] || []"],
    "gatsby/cache-dir/navigation.js": ["window.___navigate ="],
    "gatsby/cache-dir/production-app.js": ["window.___loader ="],
  },
  otherwise:
    "The pages of MDX posts with components may not build, or may load the code of the pages that they link to.",
};

/** Where the module of each MDX post that needs React is written, from the site's root. */
export const MODULE_FOLDER = ".cache/md-blog/mdx";
export const IN_MODULE_FOLDER = /[\\/]\.cache[\\/]md-blog[\\/]mdx[\\/]/;

/** A page component that shares a template's query, and has a chunk of its own. */
export const withContent = (template: string, module: string): string =>
  `${template}?__contentFilePath=${module.replaceAll("\\", "/")}`;

export function mdxPageRule(options: { hydrate: boolean; intoShadows: boolean }): object {
  const loader = fileURLToPath(new URL("webpack/mdx-page-loader.js", import.meta.url));
  // webpack's cache knows the options by this name alone.
  const ident = `md-blog-mdx-${options.hydrate}-${options.intoShadows}`;
  return { resourceQuery: IN_MODULE_FOLDER, enforce: "post", use: [{ loader, options, ident }] };
}

type MakeConfig = (program: object, root: string, stage: string) => Promise<{ resolve: object }>;
type Resolve = (folder: string, specifier: string, done: (error: unknown) => void) => void;

/** Asks webpack's resolver, with the aliases of the site and its plugins. The first question makes Gatsby's config. */
export function webpackResolver(args: WithStore): AskWebpack {
  const resolver = lazily(async () => {
    const { program } = gatsbyState(args);
    const makeConfig = privateFunction<MakeConfig>("gatsby/dist/utils/webpack.config");
    const { resolve } = await makeConfig(program, program.directory, "build-javascript");
    const fromGatsby = createRequire(createRequire(import.meta.url).resolve("gatsby/package.json"));
    const { create } = createRequire(fromGatsby.resolve("webpack"))("enhanced-resolve") as {
      create(options: object): Resolve;
    };
    return create({ conditionNames: ["import", "require", "browser"], mainFields: ["module", "main"], ...resolve });
  });
  return async (specifier, folder) => {
    const resolve = await resolver();
    return new Promise((answer) => resolve(folder, specifier, (error) => answer(!error)));
  };
}
