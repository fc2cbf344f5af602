import { dataAt, isData, switchAt, textAt, valueAt, type Data } from "../../dialects/data.js";
import type { Config } from "./config.js";
import type { Link, OldMetadata } from "./old-site.js";

// No generator has settings for an author, social links or comments, but their themes mostly agree on the names.
// `scopes` are the tables in which to look, such as `params.`.

const NETWORKS = [
  ["GitHub", "https://github.com/"],
  ["GitLab", "https://gitlab.com/"],
  ["Twitter", "https://twitter.com/"],
  ["X", "https://x.com/"],
  ["Bluesky", "https://bsky.app/profile/"],
  ["LinkedIn", "https://www.linkedin.com/in/"],
  ["Instagram", "https://www.instagram.com/"],
  ["Facebook", "https://www.facebook.com/"],
  ["YouTube", "https://www.youtube.com/@"],
  ["Telegram", "https://t.me/"],
  ["Weibo", "https://weibo.com/"],
  ["Zhihu", "https://www.zhihu.com/people/"],
] as const;

const SOCIAL_LISTS = `social socials social_links socialLinks socialIcons social.links menu.social menus.social
  author.links author.contacts extra.links`;

const within = (scopes: string[], names: string): string[] =>
  names.split(/\s+/).flatMap((name) => scopes.map((scope) => scope + name));

const firstText = (data: unknown, names: string): string | undefined =>
  names
    .split(" ")
    .map((name) => textAt(data, name))
    .find(Boolean);

/** The links of a list, or of a table from labels to URLs, in the order of their weights. */
export function linksIn(value: unknown): Link[] {
  const items = typeof value === "object" && value ? Object.entries(value) : [];
  const weight = (item: unknown): number => Number(textAt(item, "weight") ?? 0);
  return items
    .toSorted(([, a], [, b]) => weight(a) - weight(b))
    .flatMap(([key, item]) => {
      const written = typeof item === "string" ? item : firstText(item, "url pageRef path href link user_url");
      // After `||` comes an icon.
      const url = written?.split("||")[0]?.trim();
      const label = firstText(item, "name title label text platform identifier") ?? (Array.isArray(value) ? "" : key);
      return url ? [{ label, url }] : [];
    });
}

/** The links of the first of these menus that has any. */
export function readMenu(config: Config, ...paths: string[]): Link[] | undefined {
  const path = paths.find((one) => linksIn(valueAt(config.data, one)).some(({ label }) => label));
  if (!path) return undefined;
  return linksIn(config.take(path))
    .filter(({ label }) => label)
    .map(({ label, url }) => ({ label, url: url.replace(/^\$BASE_URL\/?|^(?![a-z]+:|[/#])/i, "/") }));
}

function socialLink({ label, url }: Link): Link[] {
  // What a theme's sample config came with.
  if (/user_?name|your_?(name|id)|^example@/i.test(url)) return [];
  const [name, home] =
    NETWORKS.find(([one, start]) => (label ? one.toLowerCase() === label.toLowerCase() : url.startsWith(start))) ?? [];
  if (/^(https?:\/\/|mailto:)/.test(url) && URL.canParse(url)) {
    return [{ label: name ?? (label || new URL(url).hostname || "Email"), url }];
  }
  if (/^e-?mail$/i.test(label) && /^\S+@\S+$/.test(url)) return [{ label: "Email", url: `mailto:${url}` }];
  return name && /^@?(?!(true|false)$)[\w.-]+$/.test(url) ? [{ label: name, url: home + url.replace("@", "") }] : [];
}

function readSocial(config: Config, scopes: string[]): Link[] {
  const listed = within(scopes, SOCIAL_LISTS).flatMap((path) => {
    const value = valueAt(config.data, path);
    const links = linksIn(value).flatMap(socialLink);
    if (links.length) config.take(path);
    return links;
  });
  const single = NETWORKS.flatMap(([label]) => {
    const names = ["", "_username", ".username", "Username", "ID", "Handle", "_url"].map((ending) => label + ending);
    const url = config.text(...within(scopes, `${names.join(" ")} author.${label}`));
    return url ? socialLink({ label, url }) : [];
  });
  return [...new Map([...listed, ...single].map((link) => [link.url, link])).values()];
}

export function readMetadata(config: Config, scopes: string[]): OldMetadata {
  const text = (names: string): string | undefined => config.text(...within(scopes, names));
  const name = text("author author.name social.name owner.name");
  return {
    title: text("title name"),
    description: text("description desc subtitle tagline"),
    author: name
      ? {
          name,
          bio: text("author.bio author.summary bio"),
          url: text("author.url author.link"),
          avatar: text("author.avatar author.photo avatar avatar.url avatar_url"),
        }
      : undefined,
    social: readSocial(config, scopes),
  };
}

/** The `comments` option. A service that is set up but switched off stays off. */
export function readComments(config: Config, scopes: string[]): Data | undefined {
  const homes = [...scopes, ...within(scopes, "comments. comment. page.comment. services.")];
  const provider = homes.map((home) => firstText(config.data, `${home}provider`)).find(Boolean);
  const isOn = (service: string): boolean =>
    (!provider || provider === service) &&
    within(homes, `${service}.enable ${service}.enabled`).every((path) => switchAt(config.data, path, true));

  const path = within(homes, "giscus").find((one) => isData(valueAt(config.data, one)));
  const table = dataAt(config.data, path ?? "");
  const giscus = {
    repo: firstText(table, "repo"),
    repoId: firstText(table, "repoId repo_id repo-id"),
    category: firstText(table, "category category_name"),
    categoryId: firstText(table, "categoryId category_id category-id"),
    mapping: firstText(table, "mapping discussion_term"),
  };
  if (path && giscus.repoId && isOn("giscus")) {
    config.take(path);
    return { giscus };
  }
  const names = "disqusShortname disqus_shortname disqus_username disqus.shortname disqus";
  const shortname = isOn("disqus") && config.text(...within(homes, names));
  return shortname ? { disqus: { shortname } } : undefined;
}
