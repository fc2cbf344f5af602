/** A hook for where this page is in the blog's other languages. It gives nothing on most blogs that have one. */
import * as React from "react";
import type { PageLanguage } from "gatsby-theme-md-blog";
import { PageLanguageContext } from "../internal/page-language";

export default function usePageLanguage(): PageLanguage | undefined {
  return React.useContext(PageLanguageContext);
}
