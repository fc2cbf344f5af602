/** A link that knows the path prefix, and goes through Gatsby's router where it leads to a page of the site. */
import * as React from "react";
import { Link as GatsbyLink, withPrefix } from "gatsby";

export type LinkProps = Omit<React.AnchorHTMLAttributes<HTMLAnchorElement>, "href"> &
  (
    | {
        /** A `path` from GraphQL: with no prefix, and not encoded. */
        path: string;
        url?: undefined;
      }
    | {
        /** A full URL, or one from the site's root with no prefix. It may have a query or a hash. */
        url: string;
        path?: undefined;
      }
  );

const FILE = /\.(?!html?$)[a-z][a-z\d]{1,4}$/i;

export default function Link({ path, url, ...attributes }: LinkProps): React.ReactElement {
  const to = url ?? encodeURI(path).replace(/[?#]/g, encodeURIComponent);
  if (!/^\/(?!\/)/.test(to)) return <a href={to} {...attributes} />;
  // Gatsby's link would put a slash after `/cv.zip` and look for a page there.
  if (FILE.test(to.replace(/[?#].*/, ""))) return <a href={withPrefix(to)} {...attributes} />;
  return <GatsbyLink to={to} {...attributes} />;
}
