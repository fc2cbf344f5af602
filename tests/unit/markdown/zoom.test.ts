import { expect, test } from "vitest";
import { picture } from "../../support/markdown.js";
import { renderPost } from "./blocks/render-post.js";

const files = {
  "content/posts/post/large.png": await picture(3000, 20),
  "content/posts/post/fits.png": await picture(700, 20),
  "content/posts/post/small.png": await picture(200, 20),
};

test.each([
  ["![](large.png)", "/large/2560/large.png"],
  ["![](fits.png)", "/images/700/fits.png.webp"],
  ["![](small.png){width=50}", "/large/200/small.png"],
  ["![](https://example.org/a.png)", ""],
  ["![](small.png)", undefined],
  ["[![](large.png)](/a/)", undefined],
  ["*[![](large.png)](/a/)*", undefined],
  ["![](large.png){data-zoom=false}", undefined],
])("%s opens as %j", async (body, url) => {
  expect((await renderPost(body, { files })).all("img")[0].properties.dataZoom).toBe(url);
});

test("one picture names the script, under the prefix, and the switch leaves no trace", async () => {
  const body = "![](large.png) ![](fits.png)";
  const { all } = await renderPost(body, { files, config: { pathPrefix: "/pre" } });
  expect(all("[data-zoom-settings]").map(({ properties }) => JSON.parse(properties.dataZoomSettings).script)).toEqual([
    "/pre/md-blog-zoom.js",
  ]);
  expect((await renderPost(body, { files, options: { images: { zoom: false } } })).html).not.toContain("zoom");
});
