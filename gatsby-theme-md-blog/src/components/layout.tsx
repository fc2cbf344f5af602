/** The frame of every page: the styles, the header, the main area and the footer. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import { inLanguage, PageLanguage } from "../internal/language";
import { HostFrame } from "../internal/no-host/frame";
import Footer from "./footer";
import Header from "./header";
import ThemeStyles from "./theme-styles";

export interface LayoutProps {
  /** The language of the page, which sets its direction and the texts of the interface. Default: the site's. */
  lang?: string;
  /** The content of the page. */
  children?: React.ReactNode;
}

export default function Layout({ lang, children }: LayoutProps): React.ReactElement {
  const { locale } = useSite();
  const { text } = useStrings(lang);
  // With the `layout` option, the site's own header and footer.
  if (HostFrame) {
    return (
      <PageLanguage.Provider value={lang}>
        <HostFrame lang={lang ?? locale}>{children}</HostFrame>
      </PageLanguage.Provider>
    );
  }
  return (
    <PageLanguage.Provider value={lang}>
      <ThemeStyles />
      <div className="md-blog-layout" {...inLanguage(lang ?? locale)}>
        <a className="md-blog-skip-link" href="#md-blog-content">
          {text("skipToContent")}
        </a>
        <Header />
        <main id="md-blog-content" className="md-blog-main" tabIndex={-1}>
          {children}
        </main>
        <Footer />
      </div>
    </PageLanguage.Provider>
  );
}
