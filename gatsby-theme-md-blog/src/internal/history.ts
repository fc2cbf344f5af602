// Where Gatsby's router would put the reader in the wrong place, on one of the theme's pages.
import type { ShouldUpdateScrollArgs } from "gatsby";

type RouterLocation = ShouldUpdateScrollArgs["routerProps"]["location"] & { action?: string; key?: string };

/** The address that the reader asked for, read before the router starts. */
const askedFor = window.location.href;

const isThemePage = (): boolean => Boolean(document.querySelector("template[data-md-blog]"));

/**
 * Gatsby keeps one position for all the visits to a page that its router did not make, and prefers a hash to it.
 * The browser keeps one for each entry of the history, so it is left to scroll wherever it has the page already.
 */
export function shouldUpdateScroll({
  prevRouterProps,
  routerProps,
  getSavedScrollPosition,
}: ShouldUpdateScrollArgs): false | undefined {
  if (!isThemePage()) return undefined;
  // `gatsby develop` serves an empty page, in which the browser has nowhere to scroll.
  if (!prevRouterProps) return process.env.NODE_ENV === "production" ? false : undefined;
  const location: RouterLocation = routerProps.location;
  // Only the router's own links are sure to have an action. With no key, Gatsby has no position.
  if (location.action === "PUSH" || !location.key) return undefined;
  if (location.pathname !== prevRouterProps.location.pathname) window.scrollTo(...getSavedScrollPosition(location));
  return false;
}

export function onInitialClientRender(): void {
  if (!isThemePage()) return;
  // Gatsby saves a position only on this event, and may still hold that of an earlier visit.
  window.dispatchEvent(new Event("scroll"));
  // Gatsby knows only the root's 404 page as one, and gives a language's its own address.
  if (/\/404(\.html|\/)?$/.test(window.location.pathname))
    window.history.replaceState(window.history.state, "", askedFor);
}
