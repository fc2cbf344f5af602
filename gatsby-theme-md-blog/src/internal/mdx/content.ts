import * as React from "react";

/** The body of an MDX post as React elements, and the `html` of which they are the live form. */
export interface MdxBody {
  html: string;
  content: React.ReactNode;
}

export const MdxBodyContext = React.createContext<MdxBody | undefined>(undefined);

/** The attribute of the element that holds such a body, by which a build knows that the page needs React. */
export const MDX_MARK = "data-md-blog-mdx";

/** The props that make an element show some `html` with its components. Nothing if it has none. */
export function useMdxProps(html: string): { children: React.ReactNode } | undefined {
  const body = React.useContext(MdxBodyContext);
  return body?.html === html ? { ...{ [MDX_MARK]: "" }, children: body.content } : undefined;
}
