import { expect, test } from "vitest";
import { all, one } from "../../support/html.js";
import { picture, renderMarkdown } from "../../support/markdown.js";
import { post, readOne } from "../content/support.js";

/** The HTML of a post with these tags, through the real chain and resolver. */
async function rendered(written: string) {
  const image = await picture(600, 400);
  const files = {
    "content/posts/post/a.png": image,
    "static/b.png": image,
    "content/posts/x/2019-01-01-other.md": post("title: Other"),
  };
  return (await renderMarkdown((await readOne(written)).entry.body, { files })).html;
}

test("links by name reach their post", async () => {
  const html = await rendered(
    '[a]({% post_url 2019-01-01-other %}) [b]({% link _posts/2019-01-01-other.md %}) [c]({{< ref "other" >}}) {% post_link other d %}',
  );
  expect(all(html, "a").map(({ href }) => href)).toEqual(Array(4).fill("/other/"));
});

test("figures have a processed image, and a caption whose Markdown is read", async () => {
  const html = await rendered(
    '{{< figure src="a.png" caption="*One*" >}}\n[caption align="alignleft" width="200"]![b]({{ site.url }}/b.png) *Two*[/caption]',
  );
  expect(all(html, "figure picture img")).toHaveLength(2);
  expect(all(html, "figure > figcaption em").map(({ text }) => text)).toEqual(["One", "Two"]);
  expect(one(html, "figure[data-align]").dataAlign).toBe("left");
});

test("code keeps its text, marked lines and first number", async () => {
  const html = await rendered(
    '{{< highlight js "linenos=true,linenostart=9,hl_lines=2" >}}\na\nb <i>\n{{< /highlight >}}',
  );
  expect(one(html, ".line[data-marked]").text).toBe("b <i>");
  expect(one(html, "pre[data-line-numbers]").style).toMatch(/line 8/);
});

test("attributes reach their elements, and leave no braces", async () => {
  const html = await rendered(
    '{: .note}\n> [a](/a){:target="_top"}\n\n## B\n{: #own}\n\n{% asset_img round a.png 100 %}',
  );
  expect(one(html, "blockquote.note a").target).toBe("_top");
  expect(one(html, "h2").id).toBe("own");
  expect(one(html, "[data-width]").dataWidth).toBe("100");
  expect(html.replace(/<[^>]*>/g, "")).not.toContain("{");
});

test("a gist and a video are embedded", async () => {
  const html = await rendered("A\n{% gist ada/0123abcd %}\n{{< youtube abc >}}\nB");
  expect(one(html, "a").href).toContain("gist.github.com/ada/0123abcd");
  expect(one(html, "iframe.md-blog-embed").src).toBe("https://www.youtube.com/embed/abc");
});

test('the inside of markdown="1" is Markdown, but not in code', async () => {
  const html = await rendered('<div class="note" markdown="1">\n**bold**\n</div>\n\n```\n<div markdown="1">\nx\n```');
  expect(all(html, "div.note strong")).toHaveLength(1);
  expect(html.match(/class="line"/g)).toHaveLength(2);
});
