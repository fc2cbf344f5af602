import { expect, it } from "vitest";
import { extraStylesFor } from "../../../gatsby-theme-md-blog/src/internal/extra-styles.js";
import { tagWith } from "../../../gatsby-theme-md-blog/src/internal/tag-pattern.js";

it.each([
  ['<figure data-source="classDiagram\n A <|-- B" class="md-blog-diagram"></figure>', ["diagrams"]],
  ['<details title="a < b > c" class="wide md-blog-callout"></details>', ["folds"]],
  ['<figure class="a">md-blog-diagram <code>class="md-blog-diagram"</code></figure>', []],
])("the extra styles of %j", (html, names) => expect(extraStylesFor(html).map(({ name }) => name)).toEqual(names));

it("finds an attribute after a value with angle brackets, and not in one", () => {
  const zoom = tagWith("img", "data-zoom");
  expect(zoom.test('<img alt="The <b> tag" data-zoom="">')).toBe(true);
  expect(zoom.test('<img alt="data-zoom"> data-zoom')).toBe(false);
});
