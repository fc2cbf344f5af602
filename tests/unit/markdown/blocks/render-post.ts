import { fromHtml } from "hast-util-from-html";
import { selectAll } from "hast-util-select";
import { toString } from "hast-util-to-string";
import { markdownSite, postWith } from "../../../support/markdown.js";

async function fetchText(url: string) {
  if (new URL(url).hostname !== "127.0.0.1") throw new Error(`A test may not fetch ${url}`);
  const response = await fetch(url);
  return response.ok ? response.text() : undefined;
}

/** Renders a body, and looks into the HTML by CSS selector. */
export async function renderPost(body: string, parts = {}) {
  const { settings, render } = await markdownSite(parts);
  const rendered = await render(body, { host: { fetchText } });
  const { file, bodyLines } = postWith(body, settings);
  const tree = fromHtml(rendered.html, { fragment: true });
  const all = (selector: string) => selectAll(selector, tree);
  return {
    ...rendered,
    file,
    all,
    texts: (selector: string) => all(selector).map((element) => toString(element)),
    lineOf: (bodyLine: number) => bodyLines[bodyLine - 1],
  };
}
