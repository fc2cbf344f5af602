import path from "node:path";
import { absolutePath, isInside, withSlashes } from "../../../fs/folders.js";
import type { PublicFolder } from "../../../fs/public-folder.js";
import { THEME } from "../../../fs/theme-name.js";
import { IN_MODULE_FOLDER, MODULE_FOLDER } from "../mdx-pages.js";

interface ChunkGroup {
  name?: string;
  origins: { request?: string }[];
  isInitial(): boolean;
  getFiles(): string[];
}

interface Compilation {
  chunkGroups: ChunkGroup[];
  modules: Set<{ identifier(): string }>;
  getAssets(): { name: string; source: { source(): string | Buffer } }[];
  updateAsset(name: string, source: object): void;
  hooks: { processAssets: { tap(options: { name: string; stage: number }, listener: () => void): void } };
}

interface Compiler {
  outputPath: string;
  hooks: Record<"thisCompilation" | "emit", { tap(name: string, listener: (compilation: Compilation) => void): void }>;
  webpack: {
    Compilation: { PROCESS_ASSETS_STAGE_SUMMARIZE: number };
    sources: { RawSource: new (text: string) => object };
  };
}

const hasPostCode = ({ modules }: Compilation): boolean =>
  [...modules].some((module) => IN_MODULE_FOLDER.test(module.identifier()));

/** The scripts of Gatsby's runtime and of pages with no MDX. Gatsby keeps old ones, for pages that are still open. */
function otherScripts({ chunkGroups }: Compilation): Set<string> {
  const isOtherPage = ({ name, origins }: ChunkGroup): boolean =>
    /^(component|slice)---/.test(name ?? "") && !origins.some(({ request }) => IN_MODULE_FOLDER.test(request ?? ""));
  const groups = chunkGroups.filter((group) => group.isInitial() || isOtherPage(group));
  return new Set(groups.flatMap((group) => group.getFiles()).filter((file) => file.endsWith(".js")));
}

/** A post's module, and the code that loads it, import by absolute paths. Nobody wrote them, so a map need not show them. */
function withoutMachinePaths(text: string): string {
  const map = JSON.parse(text) as { sources: string[]; names: string[]; sourcesContent?: (string | null)[] };
  return JSON.stringify({
    ...map,
    sources: map.sources.map((name) => name.replace(/(?<=__contentFilePath=).*(?=\.cache\/md-blog\/mdx\/)/, "")),
    // webpack names a variable after the path that it is imported from.
    names: map.names.map((name) => name.replace(/^.*(?=__WEBPACK_IMPORTED_MODULE_)/, "")),
    sourcesContent: map.sourcesContent?.map((content, at) =>
      IN_MODULE_FOLDER.test(`${map.sources[at]} ${content}`) ? null : content,
    ),
  });
}

/**
 * A webpack plugin that claims each file in `public` that may hold something of an MDX post, so that the first build
 * which does not make it removes it. `bundled` gets the path of every file, whether claimed or not.
 */
export const publishedAssets = (
  output: () => PublicFolder,
  bundled: Set<string>,
): { apply(compiler: Compiler): void } => ({
  apply(compiler: Compiler): void {
    const { Compilation, sources } = compiler.webpack;
    compiler.hooks.thisCompilation.tap(THEME, (compilation) =>
      compilation.hooks.processAssets.tap({ name: THEME, stage: Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE }, () => {
        if (absolutePath(compiler.outputPath) !== output().folder || !hasPostCode(compilation)) return;
        for (const { name, source } of compilation.getAssets()) {
          const text = name.endsWith(".js.map") ? String(source.source()) : "";
          if (text.includes(MODULE_FOLDER))
            compilation.updateAsset(name, new sources.RawSource(withoutMachinePaths(text)));
        }
      }),
    );

    compiler.hooks.emit.tap(THEME, (compilation) => {
      const others = hasPostCode(compilation) ? otherScripts(compilation) : undefined;
      for (const { name } of compilation.getAssets()) {
        // The bundle that writes the HTML lies in `.cache`, but puts the files that it imports into `public`.
        const file = absolutePath(compiler.outputPath, name.replace(/[?#].*/, ""));
        if (!isInside(file, output().folder)) continue;
        const sitePath = `/${withSlashes(path.relative(output().folder, file))}`;
        bundled.add(sitePath);
        if (others && !others.has(name.replace(/\.(map|LICENSE\.txt)$/, ""))) output().claim(sitePath);
      }
    });
  },
});
