/** The heading of a list, an index or a plain page. */
import * as React from "react";
import { titleLanguage } from "../internal/language";

export interface PageHeaderProps {
  /** The page's `h1`. */
  title: string;
  /** Leaves the title to screen readers, where it only stands in for one. */
  hideTitle?: boolean;
  /** A small line above it. */
  eyebrow?: React.ReactNode;
  /** A line or two below it. */
  lead?: React.ReactNode;
  /** Shown last. */
  children?: React.ReactNode;
}

export default function PageHeader({ title, hideTitle, eyebrow, lead, children }: PageHeaderProps): React.ReactElement {
  return (
    <header className="md-blog-page-header">
      {eyebrow && <p className="md-blog-eyebrow">{eyebrow}</p>}
      <h1 className={hideTitle ? "md-blog-visually-hidden" : "md-blog-title p-name"}>
        <bdi lang={titleLanguage(title, undefined)}>{title}</bdi>
      </h1>
      {lead && <p className="md-blog-lead">{lead}</p>}
      {children}
    </header>
  );
}
