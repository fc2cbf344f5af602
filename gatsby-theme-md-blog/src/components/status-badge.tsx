/** The mark on a draft, scheduled or expired post, which only `gatsby develop` shows. */
import * as React from "react";
import type { Status } from "gatsby-theme-md-blog";
import useStrings from "../hooks/use-strings";

export interface StatusBadgeProps {
  /** A public or unlisted post gets no mark. */
  status: Status;
}

const LABELS = { draft: "statusDraft", scheduled: "statusScheduled", expired: "statusExpired" } as const;

export default function StatusBadge({ status }: StatusBadgeProps): React.ReactElement | null {
  const { text } = useStrings();
  if (status === "public" || status === "unlisted") return null;
  return <strong className="md-blog-status">{text(LABELS[status])}</strong>;
}
