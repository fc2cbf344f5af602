import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { resolveSettings } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { commentHosts } from "../../../gatsby-theme-md-blog/src/internal/comment-settings.js";
import { repository } from "../../support/folders.js";

const settingsOf = (options: object) => resolveSettings(options, { root: "." });

test.each([
  "",
  "<!-- Analytics -->\n<script>if (a < b) document.title = '<div>'</script>\n<!-- End -->",
  '<noscript><img src="/pixel.gif"></noscript><style>p > a {}</style><LINK rel=me href=/ />',
])("head takes %j", (head) => expect(settingsOf({ head }).head).toBe(head));

test.each([
  [{ head: "G-12345" }, 'head: expected HTML tags, but found the text "G-12345"'],
  [{ head: '<meta name="a"><div></div>' }, "head: <div> does not belong here"],
  [{ head: "<hr>" }, "head: <hr> does not belong here"],
  [{ head: '<script src="/a.js" />' }, "head: <script> is not closed"],
  [{ head: "<!-- a" }, "head: a tag or a comment is not closed"],
  [{ head: '<meta name="a"' }, "is not closed"],
  [{ head: ["<meta>"] }, "head: expected HTML, as one string"],
  [{ newsletter: {} }, "newsletter.action: expected the URL"],
  [{ newsletter: { action: "buttondown.com/me" } }, "newsletter.action: expected a URL that starts with https://"],
  [{ newsletter: { action: "/join", hidden: { email: "" } } }, "newsletter.hidden: it has the field that emailField"],
  [{ comments: { html: "<p>", disqus: { shortname: "a" } } }, "comments: expected either"],
  [{ newsleter: {} }, 'Did you mean "newsletter"?'],
])("refuses %j", (options, message) => expect(() => settingsOf(options)).toThrow(message));

test.each([
  [{ analytics: {} }, "Analytics"],
  [{ googleAnalytics: "G-1" }, "Analytics"],
  [{ google_analytics: "G-1" }, "Analytics"],
  [{ font: "Inter" }, "A web font"],
  [{ mastodon: "@me" }, "Mastodon"],
  [{ mailchimp: {} }, "A newsletter"],
  [{ comments: { utterances: {} } }, "Other comment services"],
])("the unknown option in %j points to its recipe", (options, heading) => {
  expect(() => settingsOf(options)).toThrow(`docs/guides/services.md#${heading.toLowerCase().replaceAll(" ", "-")}`);
  expect(fs.readFileSync(path.join(repository, "docs/guides/services.md"), "utf8")).toContain(`\n## ${heading}\n`);
});

test.each([
  ['<link href="https://a.example/x.css"><script src=//b.example/x.js></script>', "a.example, b.example"],
  ["<script>// start\nload('https://a.example/1', `https://a.example/2`)</script>", "a.example"],
  ['<script src="/talk.js"></script>', ""],
])("the hosts of %j", (html, hosts) => expect(commentHosts({ html })).toBe(hosts));
