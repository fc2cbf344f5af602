import type { CodeNeeds, FoundCode } from "../types.js";
import { componentName, declaredBy, namesIn, specifiersIn, type Statement } from "./javascript.js";
import { treesOf, type Piece, type PostCode } from "./post-code.js";

/** One import, export, component or expression, and what it takes from outside itself. */
interface Use {
  source: Statement | Piece;
  bodyLine: number;
  specifiers: string[];
  declares: string[];
  variables: Set<string>;
  components: Set<string>;
}

function usesOf({ statements, pieces }: PostCode): Use[] {
  const ofStatements = statements.map((source): Use => ({
    ...namesIn([source]),
    source,
    bodyLine: source.loc?.start.line ?? 1,
    specifiers: specifiersIn([source]).map(({ value }) => value),
    declares: declaredBy(source),
  }));
  const ofPieces = pieces.map((source): Use => {
    const names = namesIn(treesOf(source));
    const own = "name" in source ? componentName(source.name) : undefined;
    if (own) names.components.add(own);
    const specifiers = specifiersIn(treesOf(source)).map(({ value }) => value);
    return { ...names, source, bodyLine: source.position?.start.line ?? 1, specifiers, declares: [] };
  });
  return [...ofStatements, ...ofPieces];
}

/** What a post imports, and the components that it uses and does not define, each at its first use. */
export function needsOf(code: PostCode): CodeNeeds {
  const uses = usesOf(code);
  const declared = new Set(["props", ...uses.flatMap(({ declares }) => declares)]);
  const firstOf = (names: (use: Use) => string[]): CodeNeeds["imports"] => {
    const all = uses.flatMap((use) => names(use).map((name) => ({ name, bodyLine: use.bodyLine })));
    return all.filter(({ name }, at) => all.findIndex((each) => each.name === name) === at);
  };
  return {
    imports: firstOf(({ specifiers }) => specifiers),
    // A name that the same code also has as a variable is a parameter or a local.
    components: firstOf((use) => [...use.components].filter((name) => !declared.has(name) && !use.variables.has(name))),
  };
}

/** The statements and pieces that cannot run, since they depend on what was not found, directly or not. */
export function brokenParts(code: PostCode, found: FoundCode): Set<Statement | Piece> {
  const missing = new Set(found.unknownComponents);
  const broken = new Set<Statement | Piece>();
  const isBroken = ({ source, specifiers, variables, components }: Use): boolean =>
    specifiers.some((specifier) => found.missingImports.includes(specifier)) ||
    (source.type !== "ImportDeclaration" && [...variables, ...components].some((name) => missing.has(name)));
  const uses = usesOf(code);
  for (let more; (more = uses.filter((use) => !broken.has(use.source) && isBroken(use))).length;) {
    for (const { source, declares } of more) {
      broken.add(source);
      for (const name of declares) missing.add(name);
    }
  }
  return broken;
}
