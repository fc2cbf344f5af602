import { switchAt, textAt, textsAt } from "../data.js";
import type { Dialect, OldConfig } from "../dialect.js";
import { withGuillemets } from "../punctuation.js";
import { liquidTag } from "../tags/named-tags.js";
import { attributeList } from "./attribute-lists.js";
import { chirpy, prefixImages, promptsToCallouts } from "./chirpy.js";
import { frontMatter, holdsBack } from "./files.js";
import { headingId, keepIdWithBraces } from "./heading-id.js";
import { withCommonBlocks } from "./kramdown-blocks.js";
import { pairEmphasis } from "./kramdown-emphasis.js";
import { adjustSpan, withCommonSpans } from "./kramdown-spans.js";
import { restoreBraces, runLiquid } from "./liquid.js";
import { lists } from "./lists.js";
import { siteUrl } from "./site-urls.js";
import { jekyll } from "./tags.js";
import { url } from "./urls.js";

export function jekyllDialect(config: OldConfig): Dialect {
  const isKramdown = /^kramdown$/i.test(textAt(config, "markdown") ?? "kramdown");
  const isGfm = !/^kramdown$/i.test(textAt(config, "kramdown.input") ?? "");
  const rules = { readsHtml: switchAt(config, "kramdown.parse_block_html", false), listsCutIn: isGfm };
  const hasOption = (name: string): boolean => textsAt(config, "commonmark.options").includes(name);
  return {
    holdsBack,
    frontMatter: (written, file, source) => frontMatter(written, file, source, config),
    daysInSiteZone: true,
    url: (post) => url(post, config),
    keepsVerticalTabs: true,
    // The colon stays in `{: .wide}`, so that `keepIdWithBraces` can tell it from `{.wide}`, which kramdown showed as text.
    tags: [liquidTag([jekyll, chirpy]), siteUrl, attributeList("{:")],
    rewrite(written, rewriting) {
      const hasLiquid = switchAt(rewriting.frontMatter, "render_with_liquid", true);
      const filled = runLiquid(
        hasLiquid ? written : { ...written, text: `{% raw %}${written.text}` },
        rewriting,
        config,
      );
      const blocks = isKramdown ? withCommonBlocks(filled, rules, rewriting.report) : filled;
      const translated = rewriting.translateTags(promptsToCallouts(blocks));
      const body = restoreBraces(translated);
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
    pairEmphasis: isKramdown ? pairEmphasis : undefined,
    adjust(node, written) {
      if (isKramdown && node.type === "heading") keepIdWithBraces(node, written(), isGfm);
      else if (isKramdown) adjustSpan(node, written);
    },
    titlesAreTooltips: true,
    headingId: (text, heading) => headingId(text, heading, isGfm),
    lists: (posts) => lists(posts, config),
  };
}
