/** The bottom of every page: the site's title, the social links, the feed and the `footer` option. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import FooterSlot from "../slots/footer";
import Icon from "./icon";
import Link from "./link";
import SocialLinks from "./social-links";

export interface FooterProps {
  /** Shown on a line of its own, inside the footer. */
  children?: React.ReactNode;
}

export default function Footer({ children }: FooterProps): React.ReactElement {
  const { title, locale, paths, social, footer } = useSite();
  const { text } = useStrings();
  return (
    <footer className="md-blog-footer">
      <div className="md-blog-footer-line">
        <Link className="md-blog-footer-title" path={paths.home}>
          <bdi lang={locale}>{title}</bdi>
        </Link>
        <SocialLinks links={social} />
        {paths.rss && (
          <Link className="md-blog-icon-button" path={paths.rss} aria-label={text("feed")} title={text("feed")}>
            <Icon name="feed" />
          </Link>
        )}
      </div>
      {footer && <div className="md-blog-footer-text" dangerouslySetInnerHTML={{ __html: footer }} />}
      {children}
      <FooterSlot />
    </footer>
  );
}
