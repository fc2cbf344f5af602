import type { Element, ElementContent, Root } from "hast";
import type { Nodes } from "mdast";
import { toString } from "mdast-util-to-string";
import { addWords } from "../attributes/merge.js";
import { typedUrl } from "../links/url-attributes.js";
import { attribute, createElement, findElements, hasClass, isBlank } from "../tree/elements.js";
import { walk } from "../tree/walk.js";
import type { AsyncStep, MarkdownStep, RenderContext } from "../types.js";

export const GALLERY = "md-blog-gallery";

// A row is as high as its pictures, so its shape is the sum of their ratios of width to height.
const USUAL_ROW = 3.4;
/** A row that would be taller than this is not stretched to the column. */
const TALLEST_ROW = 1.4;
/** For a picture whose size is unknown, such as a remote one. */
const USUAL_RATIO = 1.5;

/** For each picture of a gallery, the share of the column that it takes. */
export const tileShares = new WeakMap<Element, number>();

/** Marks each `::: gallery`, and fills one that only names a folder with that folder's pictures. */
export const readGalleries: MarkdownStep = (tree, { host }) => {
  walk<Nodes>(tree, (node) => {
    if (node.type !== "container" || node.name.toLowerCase() !== "gallery") return node.type !== "paragraph";
    addWords(((node.data ??= {}).hProperties ??= {}), "className", GALLERY);
    if (!node.hasTitle || node.children.length > 1) return true;
    const folder = host.resolve(toString(node), "gallery", node.position?.start.line);
    const pictures = folder.type === "folder" ? folder.pictures : [];
    node.children = [{ type: "paragraph", children: pictures.map((url) => ({ type: "image", url, alt: "" })) }];
    return false;
  });
};

interface Tile {
  /** The picture, or the link or figure around it. */
  unit: Element;
  image: Element;
  ratio: number;
}

function imageIn(node: Element): Element | undefined {
  if (!["img", "a", "picture", "figure"].includes(node.tagName)) return undefined;
  const images = findElements({ type: "root", children: [node] }, ({ tagName }) => tagName === "img");
  return images.length === 1 ? images[0]?.element : undefined;
}

/** The pictures of a block that holds nothing else. A paragraph or a list may hold several. */
function picturesIn(node: ElementContent): Omit<Tile, "ratio">[] | undefined {
  if (node.type !== "element") return isBlank(node) ? [] : undefined;
  if (node.tagName === "br") return [];
  const image = imageIn(node);
  if (image) return [{ unit: node, image }];
  if (!["p", "ul", "ol", "li"].includes(node.tagName)) return undefined;
  const parts = node.children.map(picturesIn);
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

async function ratioOf(image: Element, tree: Root, { host }: RenderContext): Promise<number> {
  const target = host.resolve(typedUrl(attribute(image, "src") ?? "", tree), "image");
  const { width, height } = (target.type === "file" && (await host.imageSize(target.file))) || image.properties;
  return Number(width) / Number(height) || USUAL_RATIO;
}

const shapeOf = (tiles: Tile[]): number => tiles.reduce((sum, { ratio }) => sum + ratio, 0);

/** Cuts the pictures, in their order, into rows of nearly one shape, so that the last is as full as the rest. */
function cutIntoRows(tiles: Tile[]): Tile[][] {
  const whole = shapeOf(tiles);
  const step = whole / Math.max(1, Math.round(whole / USUAL_ROW));
  const rows: Tile[][] = [];
  let before = 0;
  for (const tile of tiles) {
    (rows[Math.floor((before + tile.ratio / 2) / step)] ??= []).push(tile);
    before += tile.ratio;
  }
  return Object.values(rows);
}

function rowOf(tiles: Tile[]): Element {
  const shape = Math.max(shapeOf(tiles), TALLEST_ROW);
  const cells = tiles.map(({ unit, image, ratio }) => {
    tileShares.set(image, ratio / shape);
    // In a paragraph of its own a picture stands alone, and so its title becomes its caption.
    const content = unit.tagName === "figure" ? unit : createElement("p", {}, [unit]);
    const style = `flex-grow:${(ratio / shape).toFixed(4)}`;
    return createElement("div", { className: ["md-blog-gallery-tile"], style }, [content]);
  });
  return createElement("div", { className: ["md-blog-gallery-row"] }, cells);
}

/** Sets each gallery's pictures in rows. Any text between them stays where it is. */
export const setGalleries: AsyncStep = async (tree, context) => {
  for (const { element: gallery } of findElements(tree, (element) => hasClass(element, GALLERY))) {
    const blocks: ElementContent[] = [];
    const tiles: Tile[] = [];
    const endRows = (): unknown => blocks.push(...cutIntoRows(tiles.splice(0)).map(rowOf));
    for (const child of gallery.children) {
      const pictures = picturesIn(child);
      for (const one of pictures ?? []) tiles.push({ ...one, ratio: await ratioOf(one.image, tree, context) });
      if (pictures) continue;
      endRows();
      blocks.push(child);
    }
    endRows();
    gallery.children = blocks;
  }
};
