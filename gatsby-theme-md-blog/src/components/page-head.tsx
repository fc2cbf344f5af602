/** The head of a plain page, on which that of a post builds. */
import * as React from "react";
import { HeadLink } from "../internal/head-tags";
import type { PageData } from "../types";
import Seo from "./seo";

export interface PageHeadProps {
  /** The page or the post. */
  page: PageData;
  /** The Open Graph type. Default: `website`. */
  type?: string;
  /** More tags. */
  children?: React.ReactNode;
}

export default function PageHead({ page, type, children }: PageHeadProps): React.ReactElement {
  return (
    <Seo
      title={page.title}
      description={page.summary}
      url={page.canonical ?? page.url}
      lang={page.lang}
      image={page.shareImage}
      type={type}
      noindex={page.status !== "public"}
    >
      {page.stylesheets.map((href) => (
        <HeadLink key={href} rel="stylesheet" href={href} />
      ))}
      {children}
    </Seo>
  );
}
