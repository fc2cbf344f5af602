import { transform } from "sucrase";

interface LoaderContext {
  resourcePath: string;
  callback(error: null, code: string, map: object | undefined): void;
}

/** A webpack loader that turns TypeScript and JSX into JavaScript, and does nothing else. */
export default function stripTypes(this: LoaderContext, source: string): void {
  const filePath = this.resourcePath;
  const { code, sourceMap } = transform(source, {
    filePath,
    transforms: filePath.endsWith("x") ? ["typescript", "jsx"] : ["typescript"],
    jsxRuntime: "automatic",
    production: true,
    disableESTransforms: true,
    sourceMapOptions: { compiledFilename: filePath },
  });
  this.callback(null, code, sourceMap && { ...sourceMap, sourcesContent: [source] });
}
