import path from "node:path";
import { transform, type Transform } from "sucrase";

const TRANSFORMS: Record<string, Transform[]> = { ".ts": ["typescript"], ".tsx": ["typescript", "jsx"] };

interface LoaderContext {
  resourcePath: string;
  callback(error: null, code: string, map: object | undefined): void;
}

/** A webpack loader that turns TypeScript and JSX into JavaScript, and does nothing else. */
export default function stripTypes(this: LoaderContext, source: string): void {
  const filePath = this.resourcePath;
  const { code, sourceMap } = transform(source, {
    filePath,
    transforms: TRANSFORMS[path.extname(filePath)] ?? ["jsx"],
    jsxRuntime: "automatic",
    production: true,
    disableESTransforms: true,
    sourceMapOptions: { compiledFilename: filePath },
  });
  this.callback(null, code, sourceMap && { ...sourceMap, sourcesContent: [source] });
}
