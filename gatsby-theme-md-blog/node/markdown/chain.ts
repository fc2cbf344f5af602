import type { Root as HtmlTree } from "hast";
import type { Root as MarkdownTree } from "mdast";
import type { Entry } from "../content/entry.js";
import { adjustToDialect } from "./adjust-to-dialect.js";
import { applyBraces } from "./attributes/braces.js";
import { applyClassMap } from "./attributes/class-map.js";
import { applyDefaultAttributes } from "./attributes/default-attributes.js";
import { readSpans } from "./attributes/spans.js";
import { readQuoteMarkers } from "./blocks/callouts.js";
import { readContainers } from "./blocks/containers.js";
import { numberEquations } from "./blocks/equations.js";
import { blockHtmlSteps, blockMarkdownSteps } from "./blocks/index.js";
import { dropTocMarkers } from "./blocks/toc-markers.js";
import { hintAtBracketMath } from "./blocks/unread-math.js";
import { dropCommentsInText } from "./comments.js";
import { readEmbeds } from "./images/embeds.js";
import { finishImages } from "./images/finish-images.js";
import { readGalleries, setGalleries } from "./images/galleries.js";
import { markImageRows } from "./images/image-rows.js";
import { readSizesAfterPaths } from "./images/size-after-path.js";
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
import { toHtmlTree } from "./tree/to-html-tree.js";
import type { ApplyGatsbyPlugins, AsyncStep, HtmlStep, MarkdownStep, RenderContext } from "./types.js";
import { markDirections } from "./typography/direction.js";
import { replaceEmojiNames } from "./typography/emoji.js";
import { breakLines, joinUnspacedLines } from "./typography/line-breaks.js";
import { smartenPunctuation } from "./typography/smart-punctuation.js";
import type { UserPlugins } from "./user-plugins/load.js";
import { readBlockIds } from "./wikilinks/block-ids.js";
import { embedPosts } from "./wikilinks/embed-posts.js";
import { hintAtUnmatchedWikilinks, offerWikilinks, readWikilinks } from "./wikilinks/read-wikilinks.js";

// Every step that a body takes, in order. `createChain`, at the end, puts the user's plugins between the lists.

// Braces are read first, as a typography plugin would curl their quotes and join their dashes.
const stepsBeforeUserPlugins: MarkdownStep[] = [
  adjustToDialect,
  readBlockIds,
  closeSelfClosed,
  unwrapSpanContent,
  markExcerptEnd,
  readSpacedPaths,
  unlinkBareAddresses,
  linkBareDomains,
  readSizesInAltText,
  readSpans,
  applyBraces,
  readQuoteMarkers,
  readContainers,
  readGalleries,
  hintAtBracketMath,
  hintAtUnmatchedWikilinks,
  offerWikilinks,
];

// These come after the user's plugins, which expect code and images as they were written.
const stepsAfterUserPlugins: MarkdownStep[] = [
  readWikilinks,
  readSizesAfterPaths,
  readEmbeds,
  dropTocMarkers,
  ...blockMarkdownSteps,
  replaceEmojiNames,
  smartenPunctuation,
  breakLines,
  applyClassMap,
];

// The first steps on the HTML tree. After them, every id that a link can point to is known.
const htmlIdSteps: HtmlStep[] = [dropCommentsInText, addHeadingIds, numberEquations, mendOldAnchors];

// These also work on the text of embedded posts.
const finishingSteps: (HtmlStep | AsyncStep)[] = [
  setGalleries,
  ...blockHtmlSteps,
  joinUnspacedLines,
  markDirections,
  rewriteUrls,
  finishImages,
  markImageRows,
  addZoomSettings,
  markExternalLinks,
  markBareLinks,
  addLinkIcons,
  applyDefaultAttributes,
  addHeadingAnchors,
];

const firstSteps: MarkdownStep = (tree, context) => {
  for (const step of stepsBeforeUserPlugins) step(tree, context);
};

function toHtmlWithIds(markdown: MarkdownTree, context: RenderContext): HtmlTree {
  for (const step of stepsAfterUserPlugins) step(markdown, context);
  const tree = toHtmlTree(markdown, context);
  for (const step of htmlIdSteps) step(tree, context);
  return tree;
}

/** The start of the chain, as far as the ids, with none of the user's plugins. It changes `markdown`. */
export function applyStepsUpToIds(markdown: MarkdownTree, context: RenderContext): HtmlTree {
  firstSteps(markdown, context);
  return toHtmlWithIds(markdown, context);
}

/**
 * The whole chain, from a parsed body, which it changes, to the finished HTML tree.
 * Without `applyGatsbyPlugins`, as outside Gatsby, the gatsby-remark-* plugins are left out.
 */
export function createChain(
  user: UserPlugins,
  treeOf: (embedded: Entry) => MarkdownTree,
  applyGatsbyPlugins?: ApplyGatsbyPlugins,
): (parsed: MarkdownTree, context: RenderContext) => Promise<HtmlTree> {
  async function upToIds(parsed: MarkdownTree, context: RenderContext): Promise<HtmlTree> {
    let markdown = parsed;
    if (applyGatsbyPlugins && user.gatsby.length) markdown = await applyGatsbyPlugins(parsed, context, firstSteps);
    else firstSteps(markdown, context);
    await user.remark(markdown, context);
    return toHtmlWithIds(markdown, context);
  }
  const embed = embedPosts((context) => upToIds(treeOf(context.entry), context));
  return async (parsed, context) => {
    const tree = await upToIds(parsed, context);
    for (const step of [embed, ...finishingSteps, user.rehype]) await step(tree, context);
    return tree;
  };
}
