import type { Element } from "hast";
import type { HtmlStep } from "../types.js";
import { addClass, addStyle, findElements } from "./elements.js";

const VIDEO_PLAYER = /^(https?:)?\/\/((www\.)?youtube(-nocookie)?\.com\/embed|player\.vimeo\.com\/video)\//i;

function pixels(value: unknown): number | undefined {
  return Number(/^\s*(\d+(?:\.\d+)?)(?:px)?\s*$/.exec(String(value))?.[1]) || undefined;
}

function ratioOf({ properties }: Element): string | undefined {
  // The author, or the wrapper of a provider's snippet, already gives it a height.
  if (/(^|;)\s*(height|aspect-ratio|position)\s*:/i.test(String(properties.style))) return undefined;
  const [width, height] = [pixels(properties.width), pixels(properties.height)];
  if (width && height) return `${width}/${height}`;
  return !height && VIDEO_PLAYER.test(String(properties.src)) ? "16/9" : undefined;
}

/** Makes an iframe load lazily and keep its ratio at any width. */
export const fitIframes: HtmlStep = (tree, { strings }) => {
  for (const { element: iframe } of findElements(tree, ({ tagName }) => tagName === "iframe")) {
    iframe.properties.loading ??= "lazy";
    iframe.properties.title ||= strings.embeddedPage;
    const ratio = ratioOf(iframe);
    if (!ratio) continue;
    addClass(iframe, "md-blog-embed");
    addStyle(iframe, `aspect-ratio:${ratio}`);
  }
};
