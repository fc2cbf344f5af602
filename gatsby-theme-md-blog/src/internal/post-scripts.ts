import type { RouteUpdateArgs } from "gatsby";
import { addHead } from "./head-option";

const seen = new WeakSet<Element>();

/** A browser runs the scripts of a post only when it reads them from the page, not when Gatsby's router brings them. */
export function onRouteUpdate({ prevLocation }: RouteUpdateArgs, { head }: { head?: string } = {}): void {
  addHead(head);
  const all = document.querySelectorAll<HTMLScriptElement>(".md-blog-prose script");
  const scripts = Array.from(all).filter((script) => !seen.has(script));
  scripts.forEach((script) => seen.add(script));
  const isBuilt = process.env.NODE_ENV === "production";
  // `gatsby develop` serves an empty page, so there even the first post is brought by the router.
  if (!scripts.length || (isBuilt && !prevLocation)) return;
  void import("./run-scripts").then(({ runScripts }) => runScripts(scripts, { seen, mayReload: isBuilt }));
}
