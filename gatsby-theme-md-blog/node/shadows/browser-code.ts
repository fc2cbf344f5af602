import { STRING_OR_COMMENT } from "../fs/imports.js";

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

const blank = (text: string): string => text.replace(/[^\n]/g, " ");

/** The first use of state, an effect or an event handler, outside comments and strings. */
export function findBrowserCode(source: string): BrowserCode | undefined {
  const code = source.replace(STRING_OR_COMMENT, blank);
  const match = BROWSER_CODE.exec(code);
  const name = match?.slice(1).find(Boolean);
  if (!match || !name) return undefined;
  return { name, line: code.slice(0, code.indexOf(name, match.index)).split("\n").length };
}
