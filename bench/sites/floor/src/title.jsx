import * as React from "react";

export default function Title({ pageContext }) {
  return <h1>{pageContext.title}</h1>;
}
