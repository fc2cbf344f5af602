/** A RegExp is tested on the whole URL. A string is a host, with its subdomains. */
export type SitePattern = string | RegExp;

/** FontAwesome icon names, each with the sites that get it. The first match wins. */
export type LinkIconSites = Record<string, SitePattern | SitePattern[]>;

/** The default of `linkIcons.sites`, to spread into your own. */
export const defaultLinkIcons: LinkIconSites = {
  "fab fa-github": "github.com",
  "fab fa-node-js": ["npmjs.com", "npmjs.org", "npm.im", "nodejs.org"],
  "fab fa-wikipedia-w": "wikipedia.org",
  "fab fa-app-store-ios": ["apps.apple.com", "itunes.apple.com"],
  "fab fa-x-twitter": ["twitter.com", "x.com"],
  "fab fa-google-play": "play.google.com",
  "fab fa-gitlab": "gitlab.com",
  "fab fa-bitbucket": "bitbucket.org",
  "fab fa-codepen": "codepen.io",
  "fab fa-stack-overflow": "stackoverflow.com",
  "fab fa-python": ["python.org", "pypi.org"],
  "fab fa-rust": ["rust-lang.org", "crates.io", "docs.rs"],
  "fab fa-docker": "docker.com",
  "fab fa-youtube": ["youtube.com", "youtu.be"],
  "fab fa-vimeo-v": "vimeo.com",
  "fab fa-twitch": "twitch.tv",
  "fab fa-spotify": "spotify.com",
  "fab fa-mastodon": ["mastodon.social", "mastodon.online", "joinmastodon.org", "fosstodon.org", "hachyderm.io"],
  "fab fa-bluesky": "bsky.app",
  "fab fa-threads": ["threads.net", "threads.com"],
  "fab fa-linkedin": "linkedin.com",
  "fab fa-facebook": "facebook.com",
  "fab fa-instagram": "instagram.com",
  "fab fa-reddit": "reddit.com",
  "fab fa-hacker-news": "news.ycombinator.com",
  "fab fa-discord": ["discord.com", "discord.gg"],
  "fab fa-medium": "medium.com",
  "fab fa-dev": "dev.to",
};
