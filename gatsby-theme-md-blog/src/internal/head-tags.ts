import * as React from "react";

// React 19 takes these tags for its own. Gatsby prevents that by patching `createElement`, which automatic JSX skips.
function headTag<Name extends "html" | "title" | "meta" | "link">(name: Name): React.FC<React.ComponentProps<Name>> {
  return (props) => React.createElement(name, props);
}

export const Html = headTag("html");
export const Title = headTag("title");
export const Meta = headTag("meta");
export const HeadLink = headTag("link");
