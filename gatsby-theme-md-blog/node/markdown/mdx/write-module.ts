import path from "node:path";
import { fileURLToPath } from "node:url";
import { compile } from "@mdx-js/mdx";
import type { Root } from "hast";
import type { Entry } from "../../content/entry.js";
import { declaredBy, namesIn, parseJavaScript, specifiersIn, type Statement } from "./javascript.js";
import { treesOf, type PostCode } from "./post-code.js";
import { STATIC_BLOCKS, toJsx } from "./to-jsx.js";

interface Parts {
  code: PostCode;
  /** The names that it takes from `components/mdx-components`. */
  siteComponents: string[];
  replacedTags: string[];
}

const forImport = (file: string): string => file.replaceAll(path.sep, "/");
const themeFile = (name: string): string =>
  forImport(fileURLToPath(new URL(`../../../src/internal/mdx/${name}`, import.meta.url)));
const SITE_COMPONENTS = themeFile("site-components");

/** Declares what the post uses and does not declare itself. A post that needs no site-wide component loads none. */
function preamble({ code, siteComponents }: Parts, { frontmatter, path: page }: Entry): string {
  const { variables } = namesIn([...code.statements, ...code.pieces.flatMap(treesOf)]);
  const lacksFrontMatter = variables.has("frontmatter") && !code.statements.flatMap(declaredBy).includes("frontmatter");
  return [
    `import { StaticBlocks as ${STATIC_BLOCKS} } from ${JSON.stringify(themeFile("static-blocks"))};`,
    lacksFrontMatter ? `const frontmatter = ${JSON.stringify(frontmatter)};` : "",
    siteComponents.length ? `import { siteComponent as _site } from ${JSON.stringify(SITE_COMPONENTS)};` : "",
    ...siteComponents.map((name) => `const ${name} = _site("${name}", ${JSON.stringify(page)});`),
  ].join("\n");
}

/** Nothing imports from a post, and hot reload keeps state only in a module that exports components alone. */
function withoutExport(statement: Statement): Statement {
  return (statement.type === "ExportNamedDeclaration" && statement.declaration) || statement;
}

/** The JavaScript that draws a post. Its imports are absolute, so it may be put anywhere. */
export async function writeModule(tree: Root, parts: Parts, entry: Entry): Promise<string> {
  const { code, replacedTags } = parts;
  for (const specifier of specifiersIn([...code.statements, ...code.pieces.flatMap(treesOf)])) {
    if (!specifier.value.startsWith(".")) continue;
    Object.assign(specifier, {
      value: forImport(path.join(path.dirname(entry.file), specifier.value)),
      raw: undefined,
    });
  }
  const estree = parseJavaScript(preamble(parts, entry));
  estree.body.push(...code.statements.map(withoutExport));
  const children = [{ type: "mdxjsEsm", value: "", data: { estree } }, ...toJsx(tree.children, code, replacedTags)];
  // The theme's chain has done the compiler's first half, so it is given the tree in place of a text.
  const useTree = () => (): object => ({ type: "root", children });
  const compiled = await compile("", {
    rehypePlugins: [useTree as never],
    jsxImportSource: /\scss=/.test(entry.body) ? "@emotion/react" : "react",
    providerImportSource: replacedTags.length ? SITE_COMPONENTS : undefined,
  });
  return String(compiled);
}
