// The `head` option stays out of Gatsby's Head API, which adds its tags anew, and so runs them, on every render.

/** The attribute of an empty element that says that this document has the option's HTML. */
export const HEAD_MARK = "data-md-blog-head";

let isAdded = false;

/** Adds the HTML where no build has: in `gatsby develop`, and in a visit that began on a page of the site's own. */
export function addHead(html: string | undefined): void {
  if (!html || isAdded || !document.querySelector("template[data-md-blog]")) return;
  isAdded = true;
  if (document.querySelector(`[${HEAD_MARK}]`)) return;
  // In an element of this document, where the content of a `noscript` stays text and loads nothing.
  const holder = document.createElement("div");
  holder.innerHTML = html;
  const scripts = Array.from(holder.querySelectorAll("script"));
  document.head.append(...Array.from(holder.children));
  void import("./run-scripts").then(({ runScripts }) =>
    runScripts(scripts, { seen: new WeakSet(), mayReload: process.env.NODE_ENV === "production" }),
  );
}
