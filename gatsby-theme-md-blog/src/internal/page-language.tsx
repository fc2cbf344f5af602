import * as React from "react";
import type { PageContext, PageLanguage } from "gatsby-theme-md-blog";

export const PageLanguageContext = React.createContext<PageLanguage | undefined>(undefined);

/** Gatsby's `location`, which many a site's layout takes as a prop. */
export const PageLocation = React.createContext<unknown>(undefined);

type Props = { location?: unknown; pageContext?: Pick<PageContext, "mdBlogLanguage"> };

function provide(element: React.ReactElement, language: PageLanguage | undefined): React.ReactElement {
  // The key gives each language fresh custom elements, which read their texts once.
  return (
    <PageLanguageContext.Provider key={language?.site.locale} value={language}>
      {element}
    </PageLanguageContext.Provider>
  );
}

// Here and not in the templates, so that it reaches ejected templates and the site's own pages too.
export function wrapPageElement({ element, props }: { element: React.ReactElement; props: Props }): React.ReactElement {
  const located = <PageLocation.Provider value={props.location}>{element}</PageLocation.Provider>;
  return provide(located, props.pageContext?.mdBlogLanguage);
}

/** Looks through whatever other plugins have wrapped around a `Head`. */
function languageWithin(node: unknown): PageLanguage | undefined {
  if (Array.isArray(node)) return node.map(languageWithin).find(Boolean);
  if (!React.isValidElement<Props & { children?: unknown; element?: unknown }>(node)) return undefined;
  const { pageContext, children, element } = node.props;
  return pageContext?.mdBlogLanguage ?? languageWithin([children, element]);
}

/** Gatsby renders a page's `Head` apart from the page, inside this wrapper alone. */
export function wrapRootElement({ element }: { element: React.ReactElement }): React.ReactElement {
  const language = languageWithin(element);
  return language ? provide(element, language) : element;
}
