/** The bottom of every page: the site's title, the social links, the feed and the `footer` option. */
import * as React from "react";
import useSite from "../hooks/use-site";
import { FollowLinks } from "../internal/follow-links";
import FooterSlot from "../slots/footer";
import Link from "./link";

export interface FooterProps {
  /** Shown on a line of its own, inside the footer. */
  children?: React.ReactNode;
}

export default function Footer({ children }: FooterProps): React.ReactElement {
  const { title, locale, paths, footer } = useSite();
  return (
    <footer className="md-blog-footer">
      <div className="md-blog-footer-line">
        <Link className="md-blog-footer-title" path={paths.home}>
          <bdi lang={locale}>{title}</bdi>
        </Link>
        <FollowLinks />
      </div>
      {footer && <div className="md-blog-footer-text" dangerouslySetInnerHTML={{ __html: footer }} />}
      {children}
      <FooterSlot />
    </footer>
  );
}
