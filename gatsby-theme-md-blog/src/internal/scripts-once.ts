import * as React from "react";

const RUNNABLE = /^(|module|(text|application)\/javascript)$/i;
const SPENT = "text/x-md-blog-spent";

const isBrowser = typeof document !== "undefined";
const identity = ({ src, text }: HTMLScriptElement): string => src || text;

/** The scripts that have run in this document, starting with those that it was served with. */
const ran = new Set(isBrowser ? Array.from(document.head.querySelectorAll("script"), identity) : []);
const ownTypes = new WeakMap<Element, string>();

/** Gives a script that has run a type that no browser runs. React may since have given the element other code. */
function disableIfRun(script: HTMLScriptElement): void {
  if (script.type === SPENT) script.type = ownTypes.get(script) ?? "";
  if (!RUNNABLE.test(script.type)) return;
  ownTypes.set(script, script.type);
  if (ran.has(identity(script))) script.type = SPENT;
  ran.add(identity(script));
}

function InBrowser({ children }: React.PropsWithChildren): React.ReactElement {
  const ref = React.useRef<HTMLElement>(null);
  // A layout effect comes before the effect in which Gatsby copies the tags.
  React.useLayoutEffect(() => ref.current?.querySelectorAll("script").forEach(disableIfRun));
  // A `body` is a wrapper that Gatsby accepts in a `Head` and does not copy.
  return React.createElement("body", { ref }, children);
}

/** Gatsby copies a `Head` into the document after each render, which runs its scripts again. Those in here run once. */
export const ScriptsOnce: React.FC<React.PropsWithChildren> = isBrowser ? InBrowser : React.Fragment;
