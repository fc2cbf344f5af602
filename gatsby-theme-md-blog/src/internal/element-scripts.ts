/* eslint-disable no-restricted-imports -- dist/browser holds code for the browser, and nothing of the build. */
// As text, because a function's `toString` would hold calls to whatever helpers the site's Babel adds.
import comments from "text.webpack[asset/source]!=!../../dist/browser/comments.js";
import contents from "text.webpack[asset/source]!=!../../dist/browser/contents.js";
import copyLink from "text.webpack[asset/source]!=!../../dist/browser/copy-link.js";
import copy from "text.webpack[asset/source]!=!../../dist/browser/copy.js";
import schemeToggle from "text.webpack[asset/source]!=!../../dist/browser/scheme-toggle.js";
import searchButton from "text.webpack[asset/source]!=!../../dist/browser/search-button.js";
import search from "text.webpack[asset/source]!=!../../dist/browser/search.js";
import tabs from "text.webpack[asset/source]!=!../../dist/browser/tabs.js";
import zoom from "text.webpack[asset/source]!=!../../dist/browser/zoom.js";
import { compactScript } from "./compact-script";
import { tagWith } from "./tag-pattern";

const SOURCES = {
  comments,
  contents,
  copy,
  "copy-link": copyLink,
  "scheme-toggle": schemeToggle,
  "search-button": searchButton,
  search,
  tabs,
  zoom,
};

const SCRIPTS = Object.entries(SOURCES).map(([name, source]) => ({
  // Zoom has no element of its own, as it works on the pictures where they stand.
  tag: name === "zoom" ? tagWith("img", "data-zoom") : new RegExp(`<md-blog-${name}[\\s>]`),
  block: `{${compactScript(source)}}`,
}));

/** One script that defines the custom elements which a page holds, and no others. */
export function elementScriptFor(html: string): string {
  return SCRIPTS.filter(({ tag }) => tag.test(html))
    .map(({ block }) => block)
    .join("");
}
