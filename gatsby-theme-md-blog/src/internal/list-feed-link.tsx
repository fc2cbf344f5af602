import * as React from "react";
import type { ListData } from "../types";
import { HeadLink } from "./head-tags";

export function ListFeedLink({ list }: { list: Pick<ListData, "name" | "feedUrl"> }): React.ReactElement | null {
  if (!list.feedUrl) return null;
  return <HeadLink rel="alternate" type="application/rss+xml" href={list.feedUrl} title={`${list.name} (RSS)`} />;
}
