import * as React from "react";
import type { PreRenderHTMLArgs, RenderBodyArgs } from "gatsby";
import { elementScriptFor } from "./element-scripts";
import { extraStylesFor } from "./extra-styles";
import { HEAD_MARK } from "./head-option";
import { MDX_MARK } from "./mdx/content";
import { PART_MARK, STYLED_MARK } from "./runtime";
import { RESTORE_SCHEME_SCRIPT } from "./scheme";
import { styleCache, stylesheet } from "./stylesheet";

/** What Gatsby also passes in a build, and leaves out of its types. */
interface BuiltPage {
  bodyHtml?: string;
  loadPageDataSync?: (path: string) => { result?: { pageContext?: { mdBlog?: boolean } } } | null;
}

const ELEMENTS_KEY = "md-blog-elements";

const schemeScript = <script key="md-blog-scheme" dangerouslySetInnerHTML={{ __html: RESTORE_SCHEME_SCRIPT }} />;

// Compiled once for all pages. In the browser, Emotion knows the tag by this attribute and takes it over.
const style = (
  <style
    key="md-blog-style"
    data-emotion={`${styleCache.key}-global ${stylesheet.name}`}
    dangerouslySetInnerHTML={{ __html: styleCache.insert("", stylesheet, styleCache.sheet, false) ?? "" }}
  />
);

const extraStyles = (html: string): React.ReactElement[] =>
  extraStylesFor(html).map(({ name, css }) => (
    <style key={`md-blog-${name}`} data-md-blog-extra={name} dangerouslySetInnerHTML={{ __html: css }} />
  ));

/** React can write raw HTML only inside an element, and drops attributes such as `onload`. So this ends its element. */
const rawHead = (html: string): React.ReactElement => (
  <template
    key={HEAD_MARK}
    {...{ [HEAD_MARK]: "" }}
    dangerouslySetInnerHTML={{ __html: `</template>${html}<template>` }}
  />
);

export function onRenderBody(
  {
    pathname,
    bodyHtml = "",
    loadPageDataSync,
    setHeadComponents,
    setPostBodyComponents,
  }: Omit<RenderBodyArgs, keyof BuiltPage> & BuiltPage,
  { hydrate, head, layout }: { hydrate?: boolean; head?: string; layout?: string },
): void {
  if (process.env.NODE_ENV !== "production") return;
  if (bodyHtml.includes(STYLED_MARK) || bodyHtml.includes(PART_MARK)) {
    setHeadComponents([...(layout ? [] : [schemeScript]), style, ...extraStyles(bodyHtml)]);
  }
  if (head && bodyHtml.includes(STYLED_MARK)) setHeadComponents([rawHead(head)]);
  const dropsRuntime = hydrate === false && !process.env.GATSBY_MD_BLOG_KEEPS_RUNTIME;
  const hasComponents = bodyHtml.includes(` ${MDX_MARK}=""`);
  if (dropsRuntime && !hasComponents && loadPageDataSync?.(pathname)?.result?.pageContext?.mdBlog) {
    const script = { __html: elementScriptFor(bodyHtml) };
    setPostBodyComponents([<script key={ELEMENTS_KEY} type="module" dangerouslySetInnerHTML={script} />]);
  }
}

/** Gatsby does not document these marks: node/gatsby/internals/script-list.ts checks them before each build. */
function isGatsbyRuntime(node: React.ReactNode): boolean {
  if (!React.isValidElement<Record<string, unknown>>(node)) return false;
  const { id, sliceId, as, href } = node.props;
  // Gatsby keys the preload of a chunk by the chunk's name.
  const preloadsChunk = as === "script" && String(href).endsWith(`/${node.key}`);
  return id === "gatsby-script-loader" || sliceId === "_gatsby-scripts" || preloadsChunk;
}

/** Takes React and Gatsby's runtime out of a page that got the elements' script. Other plugins' scripts stay. */
export function onPreRenderHTML(page: PreRenderHTMLArgs): void {
  const postBody = page.getPostBodyComponents();
  if (!postBody.some((node) => React.isValidElement(node) && node.key === ELEMENTS_KEY)) return;
  page.replacePostBodyComponents(postBody.filter((node) => !isGatsbyRuntime(node)));
  page.replaceHeadComponents(page.getHeadComponents().filter((node) => !isGatsbyRuntime(node)));
}
