import * as React from "react";
import type { ListData } from "../types";
import { HeadLink } from "./head-tags";

/** The stylesheets that a list's introduction and whole posts need, each once. */
export function ListStylesheets({ list }: { list: Pick<ListData, "page" | "intro" | "bodies"> }): React.ReactElement {
  const shown = [list.page === 1 ? list.intro : null, ...(list.bodies ?? [])];
  const hrefs = Array.from(new Set(shown.flatMap((text) => text?.stylesheets ?? [])));
  return (
    <>
      {hrefs.map((href) => (
        <HeadLink key={href} rel="stylesheet" href={href} />
      ))}
    </>
  );
}
