import { adjustToDialect } from "./adjust-to-dialect.js";
import { applyBraces } from "./attributes/braces.js";
import { applyClassMap } from "./attributes/class-map.js";
import { applyDefaultAttributes } from "./attributes/default-attributes.js";
import { readQuoteMarkers } from "./blocks/callouts.js";
import { readContainers } from "./blocks/containers.js";
import { numberEquations } from "./blocks/equations.js";
import { blockHtmlSteps, blockMarkdownSteps } from "./blocks/index.js";
import { hintAtBracketMath } from "./blocks/unread-math.js";
import { dropCommentsInText } from "./comments.js";
import { finishImages } from "./images/finish-images.js";
import { readSizesInAltText } from "./images/size-in-alt.js";
import { addZoomSettings } from "./images/zoom.js";
import { unlinkBareAddresses } from "./links/bare-addresses.js";
import { linkBareDomains } from "./links/bare-domains.js";
import { markBareLinks, markExternalLinks } from "./links/external-links.js";
import { addHeadingAnchors } from "./links/heading-anchors.js";
import { addHeadingIds } from "./links/heading-ids.js";
import { addLinkIcons } from "./links/link-icons.js";
import { mendOldAnchors } from "./links/old-anchors.js";
import { rewriteUrls } from "./links/rewrite-urls.js";
import { readSpacedPaths } from "./links/spaced-paths.js";
import { closeSelfClosed, unwrapSpanContent } from "./raw-html.js";
import { markExcerptEnd } from "./text/measure.js";
import type { HtmlStep, MarkdownStep } from "./types.js";
import { replaceEmojiNames } from "./typography/emoji.js";
import { breakLines, joinUnspacedLines } from "./typography/line-breaks.js";
import { smartenPunctuation } from "./typography/smart-punctuation.js";
import { readBlockIds } from "./wikilinks/block-ids.js";
import { hintAtUnmatchedWikilinks, offerWikilinks, readWikilinks } from "./wikilinks/read-wikilinks.js";

// The way of a body, in order. The steps up to `htmlIdSteps` are synchronous, because `collectReferences` runs them too.

// Braces are read first, as a typography plugin would curl their quotes and join their dashes.
export const stepsBeforeUserPlugins: MarkdownStep[] = [
  adjustToDialect,
  readBlockIds,
  closeSelfClosed,
  unwrapSpanContent,
  markExcerptEnd,
  readSpacedPaths,
  unlinkBareAddresses,
  linkBareDomains,
  readSizesInAltText,
  applyBraces,
  readQuoteMarkers,
  readContainers,
  hintAtBracketMath,
  hintAtUnmatchedWikilinks,
  offerWikilinks,
];

// Here run the user's `markdown.plugins`, then their `remarkPlugins`, on code and images as they were written.

export const stepsAfterUserPlugins: MarkdownStep[] = [
  readWikilinks,
  ...blockMarkdownSteps,
  replaceEmojiNames,
  smartenPunctuation,
  breakLines,
  applyClassMap,
];

// Here the Markdown tree becomes an HTML tree.

export const htmlIdSteps: HtmlStep[] = [dropCommentsInText, addHeadingIds, numberEquations, mendOldAnchors];

// Here other posts are embedded, once they too have come this far.

export const finishingSteps: HtmlStep[] = [
  ...blockHtmlSteps,
  joinUnspacedLines,
  rewriteUrls,
  finishImages,
  addZoomSettings,
  markExternalLinks,
  markBareLinks,
  addLinkIcons,
  applyDefaultAttributes,
  addHeadingAnchors,
];

// Here run the user's `rehypePlugins`.
