/** The text of an `_index.md`, above the first page of its list. */
import * as React from "react";
import { inLanguage } from "../internal/language";
import type { IntroData } from "../types";
import Body from "./body";
import StatusBadge from "./status-badge";

export interface IntroTextProps {
  /** The list's introduction. */
  intro: IntroData;
}

export default function IntroText({ intro }: IntroTextProps): React.ReactElement {
  return (
    <div className="md-blog-intro-text" {...inLanguage(intro.lang)}>
      <StatusBadge status={intro.status} />
      <Body html={intro.html} />
    </div>
  );
}
