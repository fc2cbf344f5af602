/** The picture, name and bio of the site's author. Nothing, where there is no bio. */
import * as React from "react";
import useSite from "../hooks/use-site";
import useStrings from "../hooks/use-strings";
import AuthorCard from "./author-card";

export default function AuthorBio(): React.ReactElement | null {
  const { author, locale, languages } = useSite();
  const { text } = useStrings();
  if (!author?.bio) return null;
  return (
    <AuthorCard
      author={{ ...author, bioLang: languages?.[0]?.lang ?? locale }}
      label={text("writtenBy")}
      rel="author"
    />
  );
}
