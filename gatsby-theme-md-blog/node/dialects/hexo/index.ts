import { DateTime } from "luxon";
import { isData, switchAt, textAt, valueAt, withValues, type Data } from "../data.js";
import type { Dialect, OldConfig } from "../dialect.js";
import { keepGlobs } from "../globs.js";
import { jekyll } from "../jekyll/tags.js";
import { everyMark } from "../punctuation.js";
import { liquidTag } from "../tags/named-tags.js";
import { unindentFences, unwrapRawInCode } from "./code.js";
import { DOMAINS, upToStrayBracket } from "./linkify.js";
import { lists } from "./lists.js";
import { MARKS, punctuation } from "./markdown-it.js";
import { ifValid, linkFtpAddresses, nestQuotes, unbreakLabel, withoutTags } from "./marked.js";
import { hexo, moreTags } from "./tags.js";
import { slugize, url } from "./urls.js";

// A `date` that YAML reads as a time with a zone. Hexo converts it to UTC, then takes that for the site's local time.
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
    rewrite(written, { translateTags }) {
      const body = keepGlobs(unindentFences(written));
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
    lists: (posts) => lists(posts, config),
  };
}
