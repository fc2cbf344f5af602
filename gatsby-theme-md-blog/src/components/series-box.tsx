/** The box on each part of a series, which lists all the parts. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import type { SeriesData } from "../types";
import Link from "./link";

export interface SeriesBoxProps {
  /** The series, with its parts in order. */
  series: SeriesData;
  /** The `path` of the part being read. */
  currentPath: string;
}

export default function SeriesBox({ series, currentPath }: SeriesBoxProps): React.ReactElement {
  const { text } = useStrings();
  const part = series.posts.findIndex(({ path }) => path === currentPath) + 1;
  return (
    <nav className="md-blog-series" aria-label={text("series")}>
      <p>
        <Link path={series.path}>
          <bdi>{series.name}</bdi>
        </Link>
        {part > 0 && <span className="md-blog-note">{text("seriesPart", { part, total: series.posts.length })}</span>}
      </p>
      <ol>
        {series.posts.map(({ title, path, lang }) => (
          <li key={path} aria-current={path === currentPath ? "page" : undefined}>
            <bdi lang={lang}>{path === currentPath ? title : <Link path={path}>{title}</Link>}</bdi>
          </li>
        ))}
      </ol>
    </nav>
  );
}
