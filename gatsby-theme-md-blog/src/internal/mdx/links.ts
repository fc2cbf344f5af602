// Gatsby does not document these globals: node/gatsby/internals/mdx-pages.ts checks them before each build.

/** Gatsby prefetches the code of each page that a link in view leads to. That of an MDX post waits for the reader. */
export function prefetchNoPostCode(): void {
  const chunks: object = Object(window).___chunkMapping ?? {};
  for (const name of Object.keys(chunks)) if (name.includes("-md-blog-mdx-")) Reflect.deleteProperty(chunks, name);
}

/** Where the other pages run no React, a link must load them as documents, and fetch nothing beforehand. */
export function leaveLinksToBrowser(): void {
  const ignore = (): undefined => undefined;
  Object.assign(Object(window).___loader ?? {}, { enqueue: ignore, hovering: ignore });
  Object(window).___navigate = (to: string | number, options?: { replace?: boolean }): void =>
    typeof to === "number" ? history.go(to) : location[options?.replace ? "replace" : "assign"](to);
}
