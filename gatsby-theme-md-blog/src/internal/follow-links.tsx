import * as React from "react";
import Icon from "../components/icon";
import Link from "../components/link";
import SocialLinks from "../components/social-links";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";

/** The site's social links, and then its feed. */
export function FollowLinks(): React.ReactElement {
  const { paths, social } = useSite();
  const { text } = useStrings();
  return (
    <>
      <SocialLinks links={social} />
      {paths.rss && (
        <Link className="md-blog-icon-button" path={paths.rss} aria-label={text("feed")} title={text("feed")}>
          <Icon name="feed" />
        </Link>
      )}
    </>
  );
}
