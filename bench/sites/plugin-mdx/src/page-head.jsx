import * as React from "react";
import "prismjs/themes/prism.css";

export const PageHead = ({ title, description }) => (
  <>
    <html lang="en" />
    <title>{title}</title>
    <meta name="description" content={description} />
  </>
);
