import { DateTime } from "luxon";
import { isData, switchAt, textAt, valueAt, withValues, type Data } from "../data.js";
import type { Dialect, OldConfig } from "../dialect.js";
import { keepGlobs } from "../globs.js";
import { jekyll } from "../jekyll/tags.js";
import { everyMark } from "../punctuation.js";
import { addressRunsOn, emphasisBesideSign, formulaAsText, formulaInFence, tildesInWords } from "../quirks.js";
import { reportQuoteMarker } from "../quote-markers.js";
import { liquidTag } from "../tags/named-tags.js";
import { unindentFences, unwrapRawInCode } from "./code.js";
import { DOMAINS, upToStrayBracket } from "./linkify.js";
import { lists } from "./lists.js";
import { bareDomain, MARKS, punctuation } from "./markdown-it.js";
import {
  ifValid,
  linkFtpAddresses,
  nestQuotes,
  reportTagsBelowItems,
  tagWithUnderscore,
  unbreakLabel,
  withoutTags,
} from "./marked.js";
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
  const bareLinks = option("autolink", "linkify");
  const letterCase = textAt(config, isMarkdownIt ? "markdown.anchors.case" : "marked.modifyAnchors");
  return {
    skips: (relative) => /(^|\/)_(?!(posts|drafts)\/)[^/]*\//.test(relative),
    frontMatter: (written, _, source) => frontMatter(written, source),
    daysInSiteZone: true,
    url: (post) => url(post, config),
    keepsVerticalTabs: true,
    tags: [liquidTag([moreTags, hexo, jekyll])],
    rewrite(written, { translateTags, report }) {
      const body = keepGlobs(unindentFences(written));
      reportQuoteMarker(body, report);
      reportTagsBelowItems(body, report);
      const translated = translateTags(isMarkdownIt ? body : nestQuotes(body));
      return bareLinks ? linkFtpAddresses(translated) : translated;
    },
    adjust(node) {
      unwrapRawInCode(node);
      if (!isMarkdownIt) unbreakLabel(node);
    },
    smartPunctuation: option("smartypants", "typographer"),
    punctuation: isMarkdownIt ? punctuation : () => everyMark,
    punctuationMarks: isMarkdownIt ? MARKS : undefined,
    breaks: option("breaks", "breaks"),
    breaksEverywhere: true,
    bareLinks,
    bareDomains: isMarkdownIt && bareLinks ? DOMAINS : undefined,
    linkedPart: isMarkdownIt ? upToStrayBracket : ifValid,
    inlineNotes: isMarkdownIt,
    titlesAreTooltips: true,
    headingId: (text) => slugize(isMarkdownIt ? text : withoutTags(text), letterCase),
    repeatedId: isMarkdownIt
      ? (id, repeats) => `${id}-${textAt(config, "markdown.anchors.collisionSuffix") ?? ""}${repeats + 1}`
      : undefined,
    quirks: isMarkdownIt
      ? [emphasisBesideSign, ...(bareLinks ? [bareDomain] : [])]
      : [
          emphasisBesideSign,
          tildesInWords,
          addressRunsOn,
          tagWithUnderscore,
          formulaInFence,
          formulaAsText(option("smartypants", "typographer")),
        ],
    leavesSourceLinks: true,
    lists: (posts) => lists(posts, config),
  };
}
