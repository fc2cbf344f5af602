import { DateTime } from "luxon";
import { isData, switchAt, textAt, valueAt, withValues, type Data } from "../data.js";
import type { Dialect, OldConfig } from "../dialect.js";
import { jekyll } from "../jekyll/tags.js";
import { everyMark } from "../punctuation.js";
import { addressRunsOn, emphasisBesideSign, tildesInWords } from "../quirks.js";
import { liquidTag } from "../tags/named-tags.js";
import { unindentFences } from "./code.js";
import { lists } from "./lists.js";
import { hexo, moreTags } from "./tags.js";
import { slugize, url } from "./urls.js";

// What YAML takes for a time with a zone. Hexo reads its time in UTC as the time on the site's clock.
const YAML_TIME = /^date:[ \t]*(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d(?:\.\d+)?) ?(Z|[-+]\d\d(?::\d\d)?)[ \t]*$/m;

function frontMatter(written: Data, source: string): Data {
  const [, day, time, zone] = YAML_TIME.exec(source) ?? [];
  const date = day && DateTime.fromISO(`${day}T${time}${zone}`, { zone: "utc" }).toISO({ includeOffset: false });
  return withValues(written, { slug: undefined, ...(date && { date }) });
}

export function hexoDialect(config: OldConfig): Dialect {
  // hexo-renderer-markdown-it has its settings in `markdown`, and the default renderer in `marked`.
  const isMarkdownIt = isData(valueAt(config, "markdown"));
  const option = (marked: string, markdownIt: string): boolean =>
    switchAt(config, isMarkdownIt ? `markdown.render.${markdownIt}` : `marked.${marked}`, true);
  const letterCase = textAt(config, isMarkdownIt ? "markdown.anchors.case" : "marked.modifyAnchors");
  return {
    skips: (relative) => /(^|\/)_(?!(posts|drafts)\/)[^/]*\//.test(relative),
    frontMatter: (written, _, source) => frontMatter(written, source),
    daysInSiteZone: true,
    url: (post) => url(post, config),
    tags: [liquidTag([moreTags, hexo, jekyll])],
    rewrite: (body, { translateTags }) => translateTags(unindentFences(body)),
    smartPunctuation: option("smartypants", "typographer"),
    punctuation: () => everyMark,
    breaks: option("breaks", "breaks"),
    bareLinks: option("autolink", "linkify"),
    inlineNotes: isMarkdownIt,
    titlesAreTooltips: true,
    headingId: (text) => slugize(text, letterCase),
    quirks: isMarkdownIt ? [emphasisBesideSign] : [emphasisBesideSign, tildesInWords, addressRunsOn],
    lists: (posts) => lists(posts, config),
  };
}
