import { switchAt, textAt } from "../data.js";
import type { Dialect, OldConfig } from "../dialect.js";
import { keepGlobs } from "../globs.js";
import { readGuillemets } from "../punctuation.js";
import { editText } from "../tags/edits.js";
import { shortcode } from "../tags/named-tags.js";
import { readExtras } from "./extras.js";
import { frontMatter, skips } from "./files.js";
import { headingId } from "./heading-id.js";
import { lists } from "./lists.js";
import { punctuation } from "./punctuation.js";
import { omitRawHtml } from "./raw-html.js";
import { hugo, moreShortcodes } from "./tags.js";
import { alias, url } from "./urls.js";

export function hugoDialect(config: OldConfig): Dialect {
  const goldmark = (name: string, fallback: boolean): boolean => switchAt(config, `markup.goldmark.${name}`, fallback);
  const parser = (name: string): string | undefined => textAt(config, `markup.goldmark.parser.${name}`);
  const protocol = textAt(config, "markup.goldmark.extensions.linkifyProtocol") ?? "https";
  // With no config to say otherwise, nothing that the author wrote is dropped.
  const keepsHtml =
    goldmark("renderer.unsafe", !config) || textAt(config, "markup.defaultMarkdownHandler") === "blackfriday";
  return {
    skips: (relative, others) => skips(relative, others, config),
    readsFolderIndexes: true,
    frontMatter: (written, file) => frontMatter(written, file, config),
    url: (post) => url(post, config),
    alias,
    keepsVerticalTabs: true,
    tags: [shortcode([moreShortcodes(config), hugo])],
    rewrite(written, { translateTags, report }) {
      const quoted = keepGlobs(readGuillemets(written));
      const body = readExtras(translateTags(keepsHtml ? quoted : omitRawHtml(quoted, report)), config);
      // Hugo shows `{{</* name */>}}` without its comment marks. Outside code, `translateTags` has removed them.
      return editText(body, /\{\{([<%])\/\*([^]*?)\*\/([>%])\}\}/g, (match) => `{{${match.slice(1).join("")}}}`);
    },
    smartPunctuation: goldmark("extensions.typographer", true) && !goldmark("extensions.typographer.disable", false),
    punctuation,
    adjust: (node, written) => {
      if (node.type === "link" && node.url.startsWith("http://www.") && written().startsWith("www."))
        node.url = node.url.replace("http", protocol);
    },
    notesInNotes: true,
    breaks: goldmark("renderer.hardWraps", false),
    bareLinks: goldmark("extensions.linkify", true),
    bareLinksAfter: /[ \t\n(*_~"']/,
    inlineNotes: false,
    definitionLists: goldmark("extensions.definitionList", true),
    titlesAreTooltips: true,
    headingId: (text, heading, typed) =>
      headingId(text, heading, typed, parser("autoIDType") ?? parser("autoHeadingIDType")),
    lists: (posts, isMainLanguage) => lists(posts, isMainLanguage, config),
  };
}
