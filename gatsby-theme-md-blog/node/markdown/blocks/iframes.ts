import type { Element } from "hast";
import { addClass, addStyle, findElements } from "../tree/elements.js";
import type { HtmlStep } from "../types.js";

/** Where each video service has its player: a host and a path, or for PeerTube a path on any host. */
const PLAYERS = String.raw`youtube(-nocookie)?\.com/embed/ player\.vimeo\.com/ dailymotion\.com/(embed|player)
  player\.(bilibili|youku)\.com/ (player|clips)\.twitch\.tv/ loom\.com/embed/ wistia\.(com|net)/embed/ ted\.com/talks/
  (videopress|video\.wordpress)\.com/embed/ streamable\.com/[eos]/ v\.qq\.com/ embed\.nicovideo\.jp/ [^/]+/videos/embed/`;
const VIDEO_PLAYER = new RegExp(`^(https?:)?//([\\w-]+\\.)?(${PLAYERS.replace(/\s+/g, "|")})`, "i");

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

/** Makes an iframe load lazily and keep its ratio at any width. Only a video player grows to fill the column. */
export const fitIframes: HtmlStep = (tree, { strings }) => {
  for (const { element: iframe } of findElements(tree, ({ tagName }) => tagName === "iframe")) {
    iframe.properties.loading ??= "lazy";
    iframe.properties.title ||= strings.embeddedPage;
    const isPlayer = VIDEO_PLAYER.test(String(iframe.properties.src));
    // Gatsby's adapters forbid a Referer to other sites, and YouTube plays nothing without one.
    if (isPlayer) iframe.properties.referrerPolicy ??= "strict-origin-when-cross-origin";
    const ratio = ratioOf(iframe);
    if (!ratio) continue;
    addClass(iframe, "md-blog-embed");
    const { width, style } = iframe.properties;
    const mayGrow = isPlayer || /(^|;)\s*width\s*:/i.test(String(style));
    addStyle(iframe, `aspect-ratio:${ratio}${mayGrow ? "" : `;max-width:${pixels(width)}px`}`);
  }
};
