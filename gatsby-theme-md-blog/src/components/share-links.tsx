/** The links that share a post, from the `share` option. They load nothing from anyone. */
import * as React from "react";
import type { ShareLink } from "gatsby-theme-md-blog";
import useStrings from "../hooks/use-strings";
import { CustomElement } from "../internal/custom-element";

export interface ShareLinksProps {
  /** A post's `shareLinks`. With none, nothing is shown. */
  links?: ShareLink[];
}

export default function ShareLinks({ links = [] }: ShareLinksProps): React.ReactElement | null {
  const { text } = useStrings();
  if (!links.length) return null;
  return (
    <div className="md-blog-share md-blog-actions" role="group" aria-label={text("share")}>
      <span className="md-blog-label" aria-hidden="true">
        {text("share")}
      </span>
      {links.map(({ service, label, url }) => {
        const elsewhere = service !== "copy" &&
          service !== "email" && { target: "_blank", rel: "nofollow noopener noreferrer" };
        const link = (
          <a key={service} className="md-blog-tag" href={url} {...elsewhere}>
            {label}
          </a>
        );
        return service === "copy" ? (
          <CustomElement key={service} name="md-blog-copy-link" settings={{ done: text("codeCopied") }}>
            {link}
          </CustomElement>
        ) : (
          link
        );
      })}
    </div>
  );
}
