import path from "node:path";
import { THEME } from "../../../fs/theme-name.js";
import type { Assumption } from "../assumption.js";

export const browserBundle: Assumption = {
  about: "the entry of the browser's bundle",
  evidence: {
    "gatsby/dist/utils/webpack.config.js": ["app: directoryPath(`.cache/production-app`)"],
    "gatsby/cache-dir/production-app.js": ["$virtual/async-requires", "./api-runner-browser"],
    "gatsby/dist/utils/webpack/plugins/static-query-mapper.js": ["api-runner-browser-plugins.js", "async-requires.js"],
  },
  otherwise: "With `hydrate: false`, builds take a little longer.",
};

/** These import no stylesheet, file or query, so webpack need not read them. */
const ONLY_SCRIPT = /^(gatsby|react|react-dom|@emotion\/(react|cache|styled))$|^react(-dom)?\//;

interface Compilation {
  chunks: Set<{ files: Set<string> }>;
  deleteAsset(name: string): void;
  hooks: { processAssets: { tap(options: { name: string; stage: number }, listener: () => void): void } };
}

type FindExternal = (data: { request?: string }, done: (error?: null, external?: string) => void) => void;

interface Compiler {
  options: { entry: Record<string, { import?: string[] }> };
  hooks: { thisCompilation: { tap(name: string, listener: (compilation: Compilation) => void): void } };
  webpack: {
    Compilation: { PROCESS_ASSETS_STAGE_PRE_PROCESS: number };
    ExternalsPlugin: new (type: string, find: FindExternal) => { apply(compiler: Compiler): void };
  };
}

/**
 * A webpack plugin for a site in which no page loads Gatsby's JavaScript. The browser's bundle cannot be left out, as
 * it also writes the CSS and the files that components import, and finds each template's static queries. So the
 * templates and gatsby-browser files are still read, but not React or the runtime, and no script is minified or written.
 */
export const stylesOnly = (onApplied: () => void): { apply(compiler: Compiler): void } => ({
  apply(compiler: Compiler): void {
    // By now the site and every plugin have had their say. An entry of theirs is a script that something loads.
    const { app, ...others } = compiler.options.entry;
    const hasOthers = Object.keys(others).some((name) => name !== "polyfill");
    const [runtime = "", ...added] = app?.import ?? [];
    if (path.basename(runtime) !== "production-app" || added.length || hasOthers) return;
    const plugins = path.join(path.dirname(runtime), "api-runner-browser-plugins.js");
    compiler.options.entry = { app: { ...app, import: [plugins, "$virtual/async-requires"] } };

    const { Compilation, ExternalsPlugin } = compiler.webpack;
    compiler.hooks.thisCompilation.tap(THEME, (compilation) =>
      compilation.hooks.processAssets.tap({ name: THEME, stage: Compilation.PROCESS_ASSETS_STAGE_PRE_PROCESS }, () => {
        const files = [...compilation.chunks].flatMap((chunk) => [...chunk.files]);
        for (const file of files) if (file.endsWith(".js")) compilation.deleteAsset(file);
      }),
    );
    const findExternal: FindExternal = ({ request = "" }, done) =>
      done(null, ONLY_SCRIPT.test(request) ? "null" : undefined);
    new ExternalsPlugin("var", findExternal).apply(compiler);
    onApplied();
  },
});
