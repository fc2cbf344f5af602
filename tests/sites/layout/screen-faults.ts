// What is wrong with a post on the screen. It measures boxes and pixels and reads no rule, so it serves any look.
import type { Page } from "playwright-core";
import sharp from "sharp";

/** Runs in the page. Gives the faults that boxes show, and the place of each box that scrolls. */
export function measure() {
  const NARROWEST_LINE_IN_EM = 9;
  const prose = document.querySelector(".md-blog-prose")!;
  const all = (selector: string) => [...prose.querySelectorAll<HTMLElement>(selector)];
  const boxOf = (element: Element) => element.getBoundingClientRect();
  const faults = new Set<string>();
  const report = (fault: string, element: Element) =>
    faults.add(`${fault}: <${element.localName}> at ${Math.round(boxOf(element).top)}px`);
  const overlap = (a: DOMRect, b: DOMRect) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  const clipperOf = (element: Element | null): Element | null =>
    element && (getComputedStyle(element).overflowX === "visible" ? clipperOf(element.parentElement) : element);

  const { scrollWidth, clientWidth } = document.documentElement;
  if (scrollWidth > clientWidth) faults.add(`the page scrolls sideways by ${scrollWidth - clientWidth}px`);

  const pictures = all("img");
  const floats = all(".md-blog-image").filter((image) => getComputedStyle(image).float !== "none");
  const texts = document.createTreeWalker(prose, NodeFilter.SHOW_TEXT);
  while (texts.nextNode()) {
    const text = texts.currentNode as Text;
    const parent = text.parentElement!;
    if (!text.data.trim() || parent.closest(".katex, pre, svg, style, .md-blog-visually-hidden")) continue;
    const block = parent.closest("p, li, td, th, figcaption, summary, h2, h3, div")!;
    const range = document.createRange();
    range.selectNode(text);
    const lines = [...range.getClientRects()];
    const em = parseFloat(getComputedStyle(block).fontSize);
    for (const line of lines) {
      if (pictures.some((picture) => overlap(line, boxOf(picture)))) report("text overlaps a picture", block);
      // A caption is as wide as its picture.
      if (new Set(lines.map(({ top }) => top)).size < 3 || block.matches("figcaption")) continue;
      let { left, right } = boxOf(block);
      for (const float of floats.map(boxOf).filter(({ top, bottom }) => top < line.bottom && bottom > line.top)) {
        if (float.right <= line.left + 1) left = Math.max(left, float.right);
        else right = Math.min(right, float.left);
      }
      if (right - left < NARROWEST_LINE_IN_EM * em) report("a line is squeezed", block);
    }
  }

  for (const picture of pictures) {
    const box = boxOf(picture);
    if (box.left < -1 || box.right > clientWidth + 1) report("a picture is off the screen", picture);
    for (const other of [...pictures, ...all("details, blockquote, .md-blog-callout, .md-blog-table, pre, li")]) {
      const frame = boxOf(other);
      if (other === picture) continue;
      if (other.contains(picture)) {
        const isInside = box.left > frame.left - 1 && box.right < frame.right + 1 && box.bottom < frame.bottom + 1;
        if (!isInside) report("a picture leaves its block", other);
      } else if (!other.matches("li") && overlap(box, frame)) report("a picture overlaps a block", other);
    }
  }

  const canvas = document.createElement("canvas").getContext("2d")!;
  for (const item of all("li")) {
    const { direction, fontSize, fontFamily } = getComputedStyle(item);
    const list = item.parentElement as HTMLOListElement;
    canvas.font = `${fontSize} ${fontFamily}`;
    // A marker has no box that a script can ask for.
    const { width } = canvas.measureText(list.start ? `${list.start + [...list.children].indexOf(item)}. ` : "• ");
    const { left, right } = boxOf(item);
    const checkbox = item.querySelector(":scope > input, :scope > p > input");
    const marker = checkbox ? boxOf(checkbox) : new DOMRect(direction === "rtl" ? right : left - width, 0, width, 1);
    const room = boxOf(clipperOf(checkbox?.parentElement ?? item) ?? document.documentElement);
    if (marker.left < room.left - 1 || marker.right > room.right + 1) report("a marker is clipped", item);
  }

  // A box that hides less than a letter hides nothing of note.
  const scrollers = all("*").filter(
    (box) => /auto|scroll/.test(getComputedStyle(box).overflowX) && box.scrollWidth > box.clientWidth + 8,
  );
  for (const scroller of scrollers) scroller.dataset.scrolls = "";
  return {
    faults: [...faults],
    scrollers: scrollers.map((scroller) => {
      const { left, right, top, height } = boxOf(scroller);
      const end = getComputedStyle(scroller).direction === "rtl" ? left + 2 : right - 3;
      return { name: scroller.className || scroller.localName, end, middle: (left + right) / 2, y: top + height / 2 };
    }),
  };
}

export async function loadPictures(page: Page) {
  await page.evaluate(async () => {
    for (const image of document.images) image.loading = "eager";
    await Promise.allSettled([...document.images].map((image) => image.decode()));
  });
}

/** Every fault of the open post, at the page's present width. */
export async function screenFaults(page: Page) {
  await loadPictures(page);
  const { faults, scrollers } = await page.evaluate(measure);
  if (scrollers.length === 0) return faults;

  // With its content hidden, a box that has a cue is of another colour at its far end.
  const style = "[data-scrolls] * { visibility: hidden }";
  const shot = sharp(await page.screenshot({ fullPage: true, style }));
  const { data, info } = await shot.greyscale().raw().toBuffer({ resolveWithObject: true });
  const grey = (x: number, y: number) => data[Math.round(y) * info.width + Math.round(x)]!;
  const uncued = scrollers.filter(({ end, middle, y }) => !(Math.abs(grey(end, y) - grey(middle, y)) > 20));
  return [...faults, ...uncued.map(({ name, y }) => `no cue that it scrolls: ${name} at ${Math.round(y)}px`)];
}
