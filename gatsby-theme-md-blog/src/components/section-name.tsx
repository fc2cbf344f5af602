/** The link to a post's section, in a list that spans several. */
import * as React from "react";
import useSection from "../hooks/use-section";
import Link from "./link";

export interface SectionNameProps {
  /** Its key in the `sections` option. With none, nothing is shown. */
  name?: string | null;
}

export default function SectionName({ name }: SectionNameProps): React.ReactElement | null {
  const section = useSection(name);
  if (!section) return null;
  return (
    <Link className="md-blog-section-name" path={section.path} dir="auto">
      {section.title}
    </Link>
  );
}
