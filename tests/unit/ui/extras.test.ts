import { expect, it } from "vitest";
import { BUILT_EXTRAS, matcherFor } from "../../../gatsby-theme-md-blog/src/internal/find-extras.js";
import { tagWith } from "../../../gatsby-theme-md-blog/src/internal/tag-pattern.js";

it.each([
  ['<figure data-source="classDiagram\n A <|-- B" class="md-blog-diagram"></figure>', ["diagrams", "scrollCue"]],
  ['<details title="a < b > c" class="wide md-blog-callout"></details>', ["folds"]],
  ['<figure class="a">md-blog-diagram <code>class="md-blog-diagram"</code></figure>', []],
  ['<p class="md-blog-included-source"></p><md-blog-tabs-like>', []],
  ['<p class="md-blog-edit md-blog-note"></p><md-blog-copy-link data-settings="{}">', ["copyLink", "postExtras"]],
  ['<a href="/" class="md-blog-language-switch a"></a><md-blog-tabs>', ["languageSwitch", "tabs"]],
  ['<aside class="md-blog-callout"><img src="a.png" data-zoom=""></aside>', ["zoom"]],
])("the widgets of %j", (html, names) => {
  expect(BUILT_EXTRAS.filter(({ isIn }) => isIn(html)).map(({ name }) => name)).toEqual(names);
});

it.each(BUILT_EXTRAS)("a build and a browser load the same files for $name", ({ file, styles, script }) => {
  expect(styles ?? script).toBeDefined();
  if (styles) expect(String(styles)).toMatch(new RegExp(`/styles/${file}(\\.ts)?"`));
  if (script) expect(String(script)).toContain(`/browser/${file}.js"`);
});

it.each(["", "ul > li", ".a.b", "a[href='/']"])("refuses the selector %j, which a build cannot find", (selector) => {
  expect(() => matcherFor(selector)).toThrow("cannot look for");
});

it("finds an attribute after a value with angle brackets, and not in one", () => {
  const zoom = tagWith("img", "data-zoom");
  expect(zoom.test('<img alt="The <b> tag" data-zoom="">')).toBe(true);
  expect(zoom.test('<img alt="data-zoom"> data-zoom')).toBe(false);
});
