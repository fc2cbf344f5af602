import fs from "node:fs";
import type { Node, Program } from "estree-jsx";
import { transform } from "sucrase";
import { isScript, resolveImport } from "../fs/imports.js";
import { declaredBy, keyOf, parseJavaScript } from "../markdown/mdx/javascript.js";

/** The keys of an object in a module, as far as reading can tell. */
export interface Keys {
  names: string[];
  /** False where there may be more, as after `...makeComponents()`. */
  isComplete: boolean;
}

const UNKNOWN: Keys = { names: [], isComplete: false };
const NONE: Keys = { names: [], isComplete: true };
const MAX_DEPTH = 10;

const merge = (all: Keys[]): Keys => ({
  names: all.flatMap(({ names }) => names),
  isComplete: all.every(({ isComplete }) => isComplete),
});

function read(file: string): Program["body"] {
  const transforms = /\.tsx?$/.test(file) ? (["typescript"] as const) : [];
  const jsx = file.endsWith(".ts") ? [] : (["jsx"] as const);
  const source = fs.readFileSync(file, "utf8");
  return parseJavaScript(transform(source, { transforms: [...transforms, ...jsx], disableESTransforms: true }).code)
    .body;
}

/** The keys of what a module exports under a name; for `*`, the names of its exports. */
function keysOfExport(file: string, wanted: string, depth: number): Keys {
  const body = read(file);
  const follow = (specifier: unknown, name: string): Keys => {
    if (/^gatsby-theme-md-blog\/src\/components\/mdx-components/.test(String(specifier))) return NONE;
    const target = String(specifier).startsWith(".") && resolveImport(file, String(specifier));
    return target && isScript(target) && depth < MAX_DEPTH ? keysOfExport(target, name, depth + 1) : UNKNOWN;
  };

  function keysOfVariable(name: string): Keys {
    for (const statement of body) {
      const declaration = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
      if (declaration?.type === "VariableDeclaration") {
        const found = declaration.declarations.find(({ id }) => keyOf(id, false) === name);
        if (found) return keysOf(found.init);
      }
      const imported =
        statement.type === "ImportDeclaration" && statement.specifiers.find(({ local }) => local.name === name);
      if (!imported) continue;
      const whole = imported.type === "ImportNamespaceSpecifier" ? "*" : "default";
      return follow(statement.source.value, ("imported" in imported && keyOf(imported.imported, false)) || whole);
    }
    return UNKNOWN;
  }

  function keysOf(node: Node | null | undefined): Keys {
    if (node?.type === "Identifier") return keysOfVariable(node.name);
    if (node?.type !== "ObjectExpression") return UNKNOWN;
    return merge(
      node.properties.map((each) => {
        if (each.type === "SpreadElement") return keysOf(each.argument);
        const name = keyOf(each.key, each.computed);
        return name ? { names: [name], isComplete: true } : UNKNOWN;
      }),
    );
  }

  if (wanted === "*") {
    return merge(
      body.map((statement) => {
        if (statement.type === "ExportAllDeclaration")
          return statement.exported ? UNKNOWN : follow(statement.source.value, "*");
        if (statement.type !== "ExportNamedDeclaration") return NONE;
        const listed = statement.specifiers.flatMap(({ exported }) => keyOf(exported, false) ?? []);
        return { names: [...declaredBy(statement), ...listed], isComplete: true };
      }),
    );
  }
  const declared = body.find((statement) => statement.type === "ExportDefaultDeclaration");
  return wanted === "default" ? keysOf(declared?.declaration as Node | undefined) : keysOfVariable(wanted);
}

/** The names in the site's shadow of `components/mdx-components`. The file is read, and never run. */
export function readSiteComponents(shadowFolders: string[]): Keys {
  const files = shadowFolders.map((folder) => resolveImport(`${folder}/index`, "./components/mdx-components"));
  try {
    // One shadow may extend another.
    return merge(files.flatMap((file) => (file ? keysOfExport(file, "default", 0) : [])));
  } catch {
    // webpack says what is wrong with it.
    return UNKNOWN;
  }
}
