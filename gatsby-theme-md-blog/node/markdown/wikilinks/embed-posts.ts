import type { Element, ElementContent, Nodes, Parents, Root } from "hast";
import { fileLine, type Entry } from "../../content/entry.js";
import { memoized } from "../../fs/memoize.js";
import type { Problem } from "../../problems/problem.js";
import { parseWikilink } from "../../references/wikilink.js";
import { decodePath } from "../../urls/paths.js";
import { EMBED } from "../images/embeds.js";
import { typedUrl } from "../links/url-attributes.js";
import { MARK } from "../mdx/post-code.js";
import { attribute, createElement, findElements, isBlank, isElement } from "../tree/elements.js";
import { walk } from "../tree/walk.js";
import type { AsyncStep, RenderContext } from "../types.js";
import { joinUnspacedLines } from "../typography/line-breaks.js";
import { mergeFootnotes } from "./merge-footnotes.js";
import { avoidIds, idsIn, rebaseUrls } from "./move-text.js";
import { sectionOf } from "./sections.js";

// The limits of one page. Ten posts that each embed the next ten times would otherwise fill the disk.
const MOST_EMBEDS = 200;
const MOST_CHARACTERS = 500_000;
// Each post of a chain holds all those after it, so the chain's pages together grow with the square of its length.
const LONG_CHAIN = 20;

const HOLDS_BLOCKS = new Set("p li td th dd div blockquote details section aside".split(" "));

/** Gives the HTML tree of a post, taken through the chain as far as its ids. */
type ReadPost = (context: RenderContext) => Root | Promise<Root>;

/** The state of one page while its embeds, and theirs, are filled in. */
interface Page {
  context: RenderContext;
  /** The whole text of an entry, with its ids. */
  treeOf: (context: RenderContext) => Promise<Root>;
  embeds: number;
  characters: number;
  /** The blocks of embedded text whose URLs are already spelled as the page would spell them. */
  done: Set<Nodes>;
  hasLongChain?: boolean;
}

/** The embeds that enclose a text, each as `file#section`, and the position of the outermost in the page. */
interface Trail {
  keys: string[];
  position?: Element["position"];
}

/** Embedded text resolves from its own file, where its problems are reported too. */
function contextOf(entry: Entry, { host, ...rest }: RenderContext): RenderContext {
  const origin = { file: entry.file, path: entry.path };
  const resolve: typeof host.resolve = (reference, usage, line) => host.resolve(reference, usage, line, origin);
  return { ...rest, entry, host: { ...host, resolve, report: () => undefined } };
}

function sizeOf(tree: Root): number {
  let size = 0;
  walk<Nodes>(tree, (node) => void (size += node.type === "text" ? node.value.length : 1));
  return size;
}

/** The text that a link embeds. Nothing if it stays a link. */
async function textFor(reference: string, around: RenderContext, trail: Trail, page: Page): Promise<Root | undefined> {
  const { entry: pageEntry, host } = page.context;
  const target = around.host.resolve(reference, "link");
  if (target.type !== "entry") return undefined;
  const entry = host.entryAt(target.file);
  if (!entry) return undefined;
  const place = { file: pageEntry.file, line: fileLine(pageEntry, trail.position?.start.line ?? 1) };
  const wikilink = parseWikilink(reference);
  const written = wikilink ? `!${reference}` : `![](${reference})`;
  const refuse = (severity: Problem["severity"], kind: string, cause: string): undefined => {
    host.report({ severity, kind, ...place, message: `${written} is shown as a link: ${cause}` });
  };
  const part = wikilink?.part ?? target.heading ?? decodePath(target.hash.slice(1));
  const key = `${entry.file}#${part.toLowerCase()}`;
  if (trail.keys.includes(key)) return refuse("hint", "embed-circle", "it would hold itself");

  const context = contextOf(entry, page.context);
  const tree = page.embeds > MOST_EMBEDS ? undefined : sectionOf(await page.treeOf(context), part);
  if (!tree) return undefined;
  if (findElements(tree, ({ properties }) => MARK in properties).length) {
    return refuse("hint", "embed-component", "its components run only on their own page");
  }
  page.characters += sizeOf(tree);
  if (++page.embeds > MOST_EMBEDS || page.characters > MOST_CHARACTERS) {
    page.embeds = Infinity;
    const limit = `a page embeds at most ${MOST_EMBEDS} texts, of ${MOST_CHARACTERS} characters in all`;
    return refuse("warning", "embed-limit", `${limit}, so the embeds after it are links too`);
  }

  if (trail.keys.length > LONG_CHAIN && !page.hasLongChain) {
    page.hasLongChain = true;
    const message = `a chain of embeds is over ${LONG_CHAIN} deep, which slows the build`;
    const fix = "Each post of the chain holds all those after it. Make one of the embeds a link, by dropping its !.";
    host.report({ severity: "warning", kind: "embed-chain", ...place, message, fix });
  }

  await embedInto(tree, context, { ...trail, keys: [...trail.keys, key] }, page);
  const isDone = (node: Nodes): boolean => page.done.has(node);
  await rebaseUrls(tree, pageEntry, context, isDone);
  const link = createElement("a", { href: reference }, [{ type: "text", value: entry.title }]);
  const source = createElement("p", { className: ["md-blog-included-source"] }, [link]);
  if (around !== page.context) await rebaseUrls({ type: "root", children: [source] }, pageEntry, around, isDone);
  tree.children.push(source);
  walk<Nodes>(tree, (node) => {
    // What a later step finds in this text, it reports on the line of the embed.
    node.position = trail.position;
    return !isDone(node);
  });
  return tree;
}

/** HTML allows no block in a paragraph, so the words on either side become paragraphs of their own. */
function splitParagraph(paragraph: Element, blocks: Set<Nodes>): ElementContent[] {
  const groups: ElementContent[][] = [[]];
  for (const child of paragraph.children) {
    if (blocks.has(child)) groups.push([child], []);
    else groups.at(-1)?.push(child);
  }
  const isShown = (node: ElementContent): boolean => !isBlank(node) && !isElement(node, "br");
  const children = groups.flatMap((group) => {
    if (group.some((node) => blocks.has(node))) return group;
    const words = group.slice(group.findIndex(isShown), group.findLastIndex(isShown) + 1);
    return words.length ? [createElement("p", {}, words)] : [];
  });
  return Object.keys(paragraph.properties).length ? [{ ...paragraph, tagName: "div", children }] : children;
}

async function embedInto(tree: Root, context: RenderContext, trail: Trail, page: Page): Promise<void> {
  const links = findElements(tree, ({ properties }) => EMBED in properties);
  if (!links.length) return;
  const ids = idsIn(tree);
  const blocks = new Set<Nodes>();
  const paragraphs = new Set<Element>();
  for (const { element, parent } of links as { element: Element; parent: Parents }[]) {
    Reflect.deleteProperty(element.properties, EMBED);
    if (parent.type === "element" && !HOLDS_BLOCKS.has(parent.tagName)) continue;
    const reference = typedUrl(attribute(element, "href") ?? "", tree);
    const text = await textFor(reference, context, { position: element.position, ...trail }, page);
    if (!text) continue;
    avoidIds(text, ids);
    Object.assign(
      element,
      createElement("div", { className: ["md-blog-included"] }, text.children as ElementContent[]),
    );
    blocks.add(element);
    page.done.add(element);
    if (isElement(parent, "p")) paragraphs.add(parent);
  }
  for (const { element, parent, index } of findElements(tree, (element) => paragraphs.has(element)).reverse()) {
    parent.children.splice(index, 1, ...splitParagraph(element, blocks));
  }
}

/** Puts the text of another post, or of its section or block, in the place of each `![[Post]]`. */
export function embedPosts(readPost: ReadPost): AsyncStep {
  async function readWithIds(context: RenderContext): Promise<Root> {
    const tree = await readPost(context);
    // The page takes this step too, but skips it unless its own source has Chinese or Japanese.
    joinUnspacedLines(tree, context);
    return tree;
  }
  return async (tree, context) => {
    if (!context.entry.body.includes("![")) return;
    const trees = new Map<string, Promise<Root>>();
    const treeOf: Page["treeOf"] = (embedded) => memoized(trees, embedded.entry.file, () => readWithIds(embedded));
    const page = { context, treeOf, embeds: 0, characters: 0, done: new Set<Nodes>() };
    await embedInto(tree, context, { keys: [`${context.entry.file}#`] }, page);
    if (page.embeds) mergeFootnotes(tree);
  };
}
