import type { Settings } from "../../options/settings.js";

function webUrl(url: string): URL | undefined {
  const whole = url.trim().replace(/^\/\//, "https://");
  return /^https?:/i.test(whole) && URL.canParse(whole) ? new URL(whole) : undefined;
}

/** The host name of `http://…`, `https://…` or `//…`, in lower case. */
export function hostOf(url: string): string | undefined {
  return webUrl(url)?.hostname;
}

/** Whether a URL is on neither the site's own host nor, as a published file, under its `assetPrefix`. */
export function leavesSite(url: string, { siteUrl, assetPrefix }: Settings): boolean {
  const host = webUrl(url)?.host;
  if (host === undefined || host === webUrl(siteUrl ?? "")?.host) return false;
  return !(webUrl(assetPrefix) && url.startsWith(`${assetPrefix}/`));
}
