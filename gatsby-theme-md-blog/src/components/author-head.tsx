/** The head of an author's page. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import { ListFeedLink } from "../internal/list-feed-link";
import { ListStylesheets } from "../internal/list-stylesheets";
import type { AuthorListData } from "../types";
import JsonLd from "./json-ld";
import Seo from "./seo";

export interface AuthorHeadProps {
  /** The page of the author's posts. */
  list: AuthorListData;
}

export default function AuthorHead({ list }: AuthorHeadProps): React.ReactElement {
  const { text } = useStrings();
  const { author, page, pageCount, url } = list;
  const { name, bio, social } = author;
  const elsewhere = [author.url, ...social.map((link) => link.url)].filter((link) => link?.startsWith("http"));
  const person = { "@type": "Person", name, description: bio ?? undefined, url: author.pageUrl, sameAs: elsewhere };
  return (
    <Seo
      title={page > 1 ? `${name} · ${text("pageOf", { page, total: pageCount })}` : name}
      description={bio ?? undefined}
      url={url}
      type="profile"
    >
      <ListStylesheets list={list} />
      <ListFeedLink list={list} />
      {page === 1 && <JsonLd data={{ "@type": "ProfilePage", url, mainEntity: person }} />}
    </Seo>
  );
}
