/** Links to the author's profiles elsewhere: an icon for a known site, else the label. */
import * as React from "react";
import type { NavigationLink } from "gatsby-theme-md-blog";
import Link from "./link";

export interface SocialLinksProps {
  /** Usually `useSite().social`. */
  links: NavigationLink[];
}

export default function SocialLinks({ links }: SocialLinksProps): React.ReactElement | null {
  if (!links.length) return null;
  return (
    <ul className="md-blog-social-links">
      {links.map(({ label, url, icon }, index) => (
        <li key={index}>
          {icon ? (
            <Link
              className="md-blog-icon-button"
              url={url}
              rel="me"
              aria-label={label}
              title={label}
              dangerouslySetInnerHTML={{ __html: icon }}
            />
          ) : (
            <Link url={url} rel="me">
              {label}
            </Link>
          )}
        </li>
      ))}
    </ul>
  );
}
