import { DateTime } from "luxon";
import { isData, switchAt, textAt, valueAt, withValues, type Data } from "../data.js";
import type { Dialect, OldConfig } from "../dialect.js";
import { jekyll } from "../jekyll/tags.js";
import { everyMark } from "../punctuation.js";
import { addressRunsOn, emphasisBesideSign, formulaInFence, tildesInWords } from "../quirks.js";
import { liquidTag } from "../tags/named-tags.js";
import { unindentFences, unwrapRawInCode } from "./code.js";
import { lists } from "./lists.js";
import { bareDomain, MARKS, punctuate } from "./markdown-it.js";
import { linkFtpAddresses, nestQuotes, reportTagsBelowItems, tagWithUnderscore, withoutTags } from "./marked.js";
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
    rewrite(written, { translateTags, report }) {
      const body = unindentFences(written);
      reportTagsBelowItems(body, report);
      const translated = translateTags(isMarkdownIt ? body : nestQuotes(body));
      return option("autolink", "linkify") ? linkFtpAddresses(translated) : translated;
    },
    adjust: unwrapRawInCode,
    smartPunctuation: option("smartypants", "typographer"),
    punctuation: () => (isMarkdownIt ? punctuate : everyMark),
    punctuationMarks: isMarkdownIt ? MARKS : undefined,
    breaks: option("breaks", "breaks"),
    breaksAfterTag: true,
    bareLinks: option("autolink", "linkify"),
    inlineNotes: isMarkdownIt,
    titlesAreTooltips: true,
    headingId: (text) => slugize(isMarkdownIt ? text : withoutTags(text), letterCase),
    repeatedId: isMarkdownIt
      ? (id, repeats) => `${id}-${textAt(config, "markdown.anchors.collisionSuffix") ?? ""}${repeats + 1}`
      : undefined,
    quirks: isMarkdownIt
      ? [emphasisBesideSign, ...(option("autolink", "linkify") ? [bareDomain] : [])]
      : [emphasisBesideSign, tildesInWords, addressRunsOn, tagWithUnderscore, formulaInFence],
    leavesSourceLinks: true,
    lists: (posts) => lists(posts, config),
  };
}
