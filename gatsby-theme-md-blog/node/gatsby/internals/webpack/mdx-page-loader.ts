import { fileURLToPath } from "node:url";

interface LoaderContext {
  resourcePath: string;
  resourceQuery: string;
  getOptions(): { hydrate: boolean; intoShadows: boolean };
}

const quoted = (file: string): string => JSON.stringify(file.replaceAll("\\", "/"));
const themeFile = (name: string): string =>
  quoted(fileURLToPath(new URL(`../../../../src/internal/mdx/${name}`, import.meta.url)));

/**
 * A webpack loader for `template?__contentFilePath=module`. Gatsby reads the page's query from the template, and this
 * stands in for its code. As a pitch it keeps other loaders from running, so the template is compiled once for all posts.
 */
export function pitch(this: LoaderContext): string {
  const { hydrate, intoShadows } = this.getOptions();
  const content = this.resourceQuery.replace(/^\?__contentFilePath=|&export=\w+$/g, "");
  return `
    import Template from ${quoted(this.resourcePath)};
    import Content from ${quoted(content)};
    import { mdxPage } from ${themeFile("page")};
    ${intoShadows ? `import { intoShadows } from ${themeFile("into-shadows")};` : "const intoShadows = undefined;"}
    export * from ${quoted(this.resourcePath)};
    export default mdxPage({ Template, Content, hydrate: ${hydrate}, intoShadows });
  `;
}

/** Never reached, but webpack wants one. */
export default (source: string): string => source;
