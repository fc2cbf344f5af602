// A shadow that wraps the theme's footer, to add a line to it.
import * as React from "react";
import Footer, { type FooterProps } from "gatsby-theme-md-blog/src/components/footer";
import useSite from "gatsby-theme-md-blog/src/hooks/use-site";

export default function SiteFooter({ children }: FooterProps): React.ReactElement {
  const { author, title, locale } = useSite();
  return (
    <Footer>
      {children}
      <p>
        <bdi lang={locale}>© {author?.name ?? title}</bdi>
      </p>
    </Footer>
  );
}
