import * as React from "react";
import type { PageProps } from "gatsby";
import { MdxBodyContext, type MdxBody } from "./content";
import { leaveLinksToBrowser } from "./links";

interface Shown {
  html?: string;
  frontmatter?: object;
  /** Of a list. */
  intro?: Shown | null;
}

type Props = PageProps<Record<string, Shown | null>>;

interface Parts {
  Template: React.ComponentType<Props>;
  /** The compiled post. */
  Content: React.ComponentType<Pick<Props, "data" | "pageContext">>;
  /** The theme's option. */
  hydrate: boolean;
  /** Given if a shadow writes the body into the page itself. */
  intoShadows?: (page: React.ReactNode, body: MdxBody) => React.ReactNode;
}

/** The page of one MDX post: the usual template, or the site's shadow of it, with the post's components on hand. */
export function mdxPage({ Template, Content, hydrate, intoShadows }: Parts): React.ComponentType<Props> {
  return function MdxPage(props: Props): React.ReactElement {
    const { data, pageContext } = props;
    React.useEffect(() => {
      if (!hydrate && process.env.NODE_ENV === "production") leaveLinksToBrowser();
    }, []);
    // One element for as long as the page is shown, so that a change of the URL's hash redraws nothing.
    const body = React.useMemo(() => {
      const shown = data.post ?? data.page ?? data.list?.intro ?? Object.values(data).find((each) => each?.html);
      const { html = "", frontmatter } = shown ?? {};
      return { html, content: <Content data={data} pageContext={{ ...pageContext, frontmatter }} /> };
    }, [data, pageContext]);
    const page = <Template {...props} />;
    return <MdxBodyContext.Provider value={body}>{intoShadows?.(page, body) ?? page}</MdxBodyContext.Provider>;
  };
}
