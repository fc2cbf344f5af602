import * as React from "react";

/** Text, or an element's name and props. */
type Block = string | [string, object];

/** The blocks of an MDX post that hold no code. They come as JSON, which costs webpack far less than JSX does. */
export function StaticBlocks({ json }: { json: string }): React.ReactElement {
  const blocks = JSON.parse(json) as Block[];
  const children = blocks.map((block) => (typeof block === "string" ? block : React.createElement(...block)));
  return React.createElement(React.Fragment, null, ...children);
}
