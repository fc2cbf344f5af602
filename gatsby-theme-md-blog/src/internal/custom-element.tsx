import * as React from "react";

interface CustomElementProps {
  name: `md-blog-${string}`;
  /** Reaches the element's script as JSON. */
  settings?: object;
  children: React.ReactNode;
}

/** One of the elements of node/browser. This spares every site a declaration of their tags for JSX. */
export function CustomElement({ name, settings, children }: CustomElementProps): React.ReactElement {
  return React.createElement(name, { "data-settings": settings && JSON.stringify(settings) }, children);
}
