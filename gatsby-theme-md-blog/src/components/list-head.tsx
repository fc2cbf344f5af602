/** The head of a page of posts. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import { ListFeedLink } from "../internal/list-feed-link";
import { ListStylesheets } from "../internal/list-stylesheets";
import type { ListData } from "../types";
import JsonLd from "./json-ld";
import Seo from "./seo";

export interface ListHeadProps {
  /** The page of posts. */
  list: ListData;
}

export default function ListHead({ list }: ListHeadProps): React.ReactElement {
  const { kind, name, description, intro, page, pageCount, url } = list;
  const site = useSite();
  const { text } = useStrings();
  const term = kind !== "home" && kind !== "archive" && `${text(kind)}: ${name}`;
  const subject = list.section ? name : intro?.hasOwnTitle ? intro.title : term;
  const title = [subject, page > 1 && text("pageOf", { page, total: pageCount })].filter(Boolean).join(" · ");
  return (
    <Seo title={title} description={description ?? undefined} url={url} image={intro?.shareImage}>
      <ListStylesheets list={list} />
      <ListFeedLink list={list} />
      {kind === "home" && page === 1 && (
        <JsonLd
          data={{
            "@type": "Blog",
            name: site.title,
            description: description || site.description || undefined,
            url,
            inLanguage: site.locale,
          }}
        />
      )}
    </Seo>
  );
}
