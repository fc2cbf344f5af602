/** The head of a page of posts. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import { ListFeedLink } from "../internal/list-feed-link";
import type { ListData } from "../types";
import JsonLd from "./json-ld";
import Seo from "./seo";

export interface ListHeadProps {
  /** The page of posts. */
  list: ListData;
}

export default function ListHead({ list }: ListHeadProps): React.ReactElement {
  const { kind, name, page, pageCount, url } = list;
  const site = useSite();
  const { text } = useStrings();
  const subject = kind !== "home" && kind !== "archive" && `${text(kind)}: ${name}`;
  const title = [subject, page > 1 && text("pageOf", { page, total: pageCount })].filter(Boolean).join(" · ");
  return (
    <Seo title={title} url={url}>
      <ListFeedLink list={list} />
      {!title && (
        <JsonLd
          data={{
            "@type": "Blog",
            name: site.title,
            description: site.description || undefined,
            url,
            inLanguage: site.locale,
          }}
        />
      )}
    </Seo>
  );
}
