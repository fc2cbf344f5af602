import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import JsonLd from "../../../gatsby-theme-md-blog/src/components/json-ld.js";

test("structured data holds nothing that could end its script or be decoded as an entity", () => {
  const headline = "</script> &lt;b&gt; &quot;";
  const html = renderToStaticMarkup(createElement(JsonLd, { data: { headline } }));
  const json = html.slice(html.indexOf(">") + 1, -"</script>".length);
  expect(json).not.toMatch(/[<&]/);
  expect(JSON.parse(json)).toEqual({ "@context": "https://schema.org", headline });
});
