// What the module of an MDX post imports when it uses one of the site's components.
import * as React from "react";
import components from "../../components/mdx-components";

export const useMDXComponents = (): typeof components => components;

/** A component by name. One can be missing here only if the site computes its list, which a build cannot read. */
export function siteComponent(name: string, page: string): React.ElementType {
  const component = components[name];
  if (component) return component;
  console.warn(`${page}: <${name}> is no known component, so only the text inside is shown`);
  return function Unknown({ children }: React.PropsWithChildren): React.ReactElement {
    return <>{children}</>;
  };
}
