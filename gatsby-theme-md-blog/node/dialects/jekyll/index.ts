import { switchAt, textAt, textsAt } from "../data.js";
import type { Dialect, OldConfig } from "../dialect.js";
import { withGuillemets } from "../punctuation.js";
import { emphasisBesideSign } from "../quirks.js";
import { liquidTag } from "../tags/named-tags.js";
import { attributeList } from "./attribute-lists.js";
import { chirpy, prefixImages, promptsToCallouts } from "./chirpy.js";
import { frontMatter, holdsBack } from "./files.js";
import { withCommonBlocks, withCommonSpans } from "./kramdown-blocks.js";
import { kramdownQuirks } from "./kramdown-quirks.js";
import { restoreBraces, runLiquid } from "./liquid.js";
import { lists } from "./lists.js";
import { siteUrl } from "./site-urls.js";
import { jekyll } from "./tags.js";
import { url } from "./urls.js";

/** GitHub's rule, unless the config asks for kramdown's own syntax. */
function headingId(text: string, config: OldConfig): string {
  const id = /^kramdown$/i.test(textAt(config, "kramdown.input") ?? "")
    ? text.replace(/^[^a-z]+|[^a-z\d -]/gi, "")
    : text.replace(/[^\p{L}\p{M}\p{Nd}\p{Pc}\- \t]/gu, "");
  return id.toLowerCase().replace(/[ \t]/g, "-");
}

export function jekyllDialect(config: OldConfig): Dialect {
  const isKramdown = /^kramdown$/i.test(textAt(config, "markdown") ?? "kramdown");
  const hasOption = (name: string): boolean => textsAt(config, "commonmark.options").includes(name);
  return {
    holdsBack,
    frontMatter: (written, file, source) => frontMatter(written, file, source, config),
    daysInSiteZone: true,
    url: (post) => url(post, config),
    tags: [liquidTag([jekyll, chirpy]), siteUrl, attributeList],
    rewrite(written, rewriting) {
      const hasLiquid = switchAt(rewriting.frontMatter, "render_with_liquid", true);
      const filled = runLiquid(
        hasLiquid ? written : { ...written, text: `{% raw %}${written.text}` },
        rewriting,
        config,
      );
      const blocks = isKramdown
        ? withCommonBlocks(filled, switchAt(config, "kramdown.parse_block_html", false))
        : filled;
      const body = restoreBraces(rewriting.translateTags(promptsToCallouts(blocks)));
      return prefixImages(isKramdown ? withCommonSpans(body) : body, rewriting.frontMatter, config);
    },
    smartPunctuation: isKramdown
      ? !/quot,\s*quot/.test(textsAt(config, "kramdown.smart_quotes").join())
      : hasOption("SMART"),
    punctuation: () => withGuillemets,
    breaks: isKramdown ? switchAt(config, "kramdown.hard_wrap", false) : hasOption("HARDBREAKS"),
    bareLinks: !isKramdown,
    inlineNotes: false,
    definitionLists: isKramdown,
    looseEmphasis: isKramdown,
    titlesAreTooltips: true,
    headingId: (text) => headingId(text, config),
    quirks: isKramdown ? kramdownQuirks : [emphasisBesideSign],
    lists: (posts) => lists(posts, config),
  };
}
