// The theme's pages inside the site's `layout`. no-host/frame.ts says what each export is.
import * as React from "react";
import SiteLayout from "$md-blog/site-layout";
import BlogBar from "../../components/blog-bar";
import ThemeStyles from "../../components/theme-styles";
import { inLanguage } from "../language";
import { PageLocation } from "../page-language";
import { Runtime } from "../runtime";

const CONTENT_ID = "md-blog-content";

const IsInRoot = React.createContext(false);

const siteHasMain = (): boolean => Boolean(document.querySelector(`:is(main, [role=main]):not(#${CONTENT_ID})`));

/** A build writes `main`, and node/outputs/one-main.ts makes it a `div` where the site's layout has its own. */
function contentTag(): "main" | "div" {
  if (typeof document === "undefined") return "main";
  const shown = document.getElementById(CONTENT_ID);
  if (shown) return shown.localName === "main" ? "main" : "div";
  // The page that the reader is leaving most likely has the same layout. In `gatsby develop` there may be none.
  return process.env.NODE_ENV === "production" && !siteHasMain() ? "main" : "div";
}

function Content({ children }: React.PropsWithChildren): React.ReactElement {
  const [Tag] = React.useState(contentTag);
  const [role, setRole] = React.useState<string>();
  // A wrong guess is mended with a role, since another tag would start the post's scripts and videos again.
  React.useEffect(() => {
    if (siteHasMain() === (Tag === "main")) setRole(Tag === "main" ? "none" : "main");
  }, [Tag]);
  return (
    <Tag id={CONTENT_ID} className="md-blog-main" role={role}>
      {children}
    </Tag>
  );
}

export function HostFrame({ lang, children }: React.PropsWithChildren<{ lang: string }>): React.ReactElement {
  return (
    <SiteLayout location={React.useContext(PageLocation)}>
      <IsInRoot.Provider value>
        <div className="md-blog-root md-blog-layout" {...inLanguage(lang)}>
          <BlogBar />
          <Content>{children}</Content>
          <template data-md-blog-end="" />
          <ThemeStyles />
        </div>
      </IsInRoot.Provider>
    </SiteLayout>
  );
}

export function StyledPart({ children }: React.PropsWithChildren): React.ReactElement {
  if (React.useContext(IsInRoot)) return <>{children}</>;
  return (
    <IsInRoot.Provider value>
      <div className="md-blog-root">
        {children}
        <Runtime isPart />
      </div>
    </IsInRoot.Provider>
  );
}
