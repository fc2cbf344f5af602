import type { Entry } from "../content/entry.js";
import { inSite } from "../fs/folders.js";
import { stringsFor } from "../locales/strings.js";
import type { ShareService } from "../options/post-link-options.js";
import type { Settings } from "../options/settings.js";
import { describeError, type Report } from "../problems/problem.js";
import type { ShareLink } from "../schema/results.js";
import { encodePath, pageUrl } from "../urls/paths.js";

/** Each service's name, and its page for writing a message. */
const SERVICES: Record<Exclude<ShareService, "email" | "copy">, [label: string, address: string]> = {
  // Mastodon's own page, which asks for the reader's server. What follows the # is not sent to it.
  mastodon: ["Mastodon", "https://share.joinmastodon.org/#text={title}%20{url}"],
  bluesky: ["Bluesky", "https://bsky.app/intent/compose?text={title}%20{url}"],
  linkedin: ["LinkedIn", "https://www.linkedin.com/sharing/share-offsite/?url={url}"],
  x: ["X", "https://x.com/intent/tweet?text={title}&url={url}"],
  facebook: ["Facebook", "https://www.facebook.com/sharer/sharer.php?u={url}"],
  threads: ["Threads", "https://www.threads.com/intent/post?text={title}%20{url}"],
  reddit: ["Reddit", "https://www.reddit.com/submit?url={url}&title={title}"],
  hackernews: ["Hacker News", "https://news.ycombinator.com/submitlink?u={url}&t={title}"],
  telegram: ["Telegram", "https://t.me/share/url?url={url}&text={title}"],
  whatsapp: ["WhatsApp", "https://wa.me/?text={title}%20{url}"],
};

/** None without a `siteUrl`, because there is then no address to give. */
export function shareLinks(entry: Entry, settings: Settings): ShareLink[] {
  if (!settings.share || !settings.siteUrl || entry.frontmatter.share === false) return [];
  const url = pageUrl(entry.path, settings);
  const strings = stringsFor(entry.lang ?? settings.locale, settings);
  const services = { ...SERVICES, email: [strings.email, "mailto:?subject={title}&body={url}"] as const };
  const fill = (mark: string): string => encodeURIComponent(mark === "{url}" ? url : entry.title.toWellFormed());
  return [...new Set(settings.share)].map((service) => {
    if (service === "copy") return { service, label: strings.copyLink, url };
    const [label, address] = services[service];
    return { service, label, url: address.replace(/\{\w+\}/g, fill) };
  });
}

export function editUrlOf({ file }: Entry, settings: Settings, report: Report): string | null {
  const { editUrl } = settings;
  if (!editUrl) return null;
  const path = inSite(file, settings);
  if (typeof editUrl === "string") return new URL(editUrl.replace(/(?<![/=])$/, "/") + encodePath(path)).href;
  try {
    const url: unknown = editUrl(path);
    if (url && typeof url !== "string") throw new Error("it gave something other than text");
    return (url as string | undefined) || null;
  } catch (error) {
    const message = `the editUrl function failed: ${describeError(error)}`;
    const fix = "Have it return a URL, or nothing for a post with no such link.";
    report({ severity: "warning", kind: "edit-url-failed", file, message, fix });
    return null;
  }
}
