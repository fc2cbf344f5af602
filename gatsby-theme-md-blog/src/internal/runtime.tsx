import * as React from "react";
import { CacheProvider, Global } from "@emotion/react";
import { prefetchNoPostCode } from "./mdx/links";
import { restoreScheme } from "./scheme";
import { styleCache, stylesheet } from "./stylesheet";

/** What `Runtime` leaves in the HTML, by which a build knows that the page wants the styles. */
export const STYLED_MARK = '<template data-md-blog="">';

/** What it leaves in place of that where only a part of the page is the theme's. */
export const PART_MARK = '<template data-md-blog-part="">';

/** `Global` puts the main styles last in the head. The extras must follow them again, since they override them. */
function moveExtrasLast(): void {
  document.querySelectorAll("style[data-md-blog-extra]").forEach((style) => document.head.append(style));
}

/** The styles and the custom elements, for as long as the layout is on the page. */
export function Runtime({ isPart }: { isPart?: boolean }): React.ReactElement {
  React.useInsertionEffect(restoreScheme, []);
  React.useInsertionEffect(moveExtrasLast, []);
  React.useEffect(prefetchNoPostCode, []);
  // After hydration, so that React never meets what an element has added.
  React.useEffect(() => void import("./elements"), []);
  return (
    <CacheProvider value={styleCache}>
      <Global styles={stylesheet} />
      {isPart ? <template data-md-blog-part="" /> : <template data-md-blog="" />}
    </CacheProvider>
  );
}
