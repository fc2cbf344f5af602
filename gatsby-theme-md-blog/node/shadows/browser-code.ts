/** Something in a component that works only once React runs in the browser. */
export interface BrowserCode {
  /** `useState`, `onClick` and the like. */
  name: string;
  line: number;
}

const HOOK = /\b(use(?:State|Reducer|Effect|LayoutEffect|SyncExternalStore|ActionState|Optimistic|Transition))\s*[(<]/;
const LIFECYCLE = /\b(componentDidMount|componentDidUpdate|setState)\s*\(/;
const HANDLER_PROP = /\s(on[A-Z]\w*)=\{/;
const BROWSER_CODE = new RegExp([HOOK, LIFECYCLE, HANDLER_PROP].map(({ source }) => source).join("|"));

// Strings are matched too, so that the `//` of a URL starts no comment. The apostrophe of a word starts no string.
const STRING_OR_COMMENT =
  /"(?:\\.|[^"\\\n])*"|(?<!\w)'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`|(?<!:)\/\/.*|\/\*[^]*?\*\//g;

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** The first use of state, an effect or an event handler, outside comments and strings. */
export function findBrowserCode(source: string): BrowserCode | undefined {
  const code = source.replace(STRING_OR_COMMENT, blank);
  const match = BROWSER_CODE.exec(code);
  const name = match?.slice(1).find(Boolean);
  if (!match || !name) return undefined;
  return { name, line: code.slice(0, code.indexOf(name, match.index)).split("\n").length };
}

const IMPORT = /\b(?:from|import|require)\s*\(?\s*["'](\.\.?(?:\/[^"'?\n]*)?)/g;
// In a stylesheet, a path needs no `./` to be relative.
const STYLE_IMPORT = /(?:@(?:import|use)\s+["']|\burl\(\s*["']?)([\w.][^"')?#\n]*)/g;

/** The relative paths that a script or a stylesheet imports. */
export function relativeImports(source: string): string[] {
  const text = source.replace(STRING_OR_COMMENT, (found) => (found.startsWith("/") ? "" : found));
  return [...text.matchAll(IMPORT), ...text.matchAll(STYLE_IMPORT)].map(([, specifier = ""]) => specifier);
}
