/** A block of structured data for the head. */
import * as React from "react";

export interface JsonLdProps {
  /** A schema.org object. `@context` is added. */
  data: Record<string, unknown>;
}

export default function JsonLd({ data }: JsonLdProps): React.ReactElement {
  // `<` could end the script, and Gatsby decodes whatever looks like an HTML entity in it.
  const json = JSON.stringify({ "@context": "https://schema.org", ...data })
    .replace(/</g, "\\u003c")
    .replace(/&/g, "\\u0026");
  return <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: json }} />;
}
