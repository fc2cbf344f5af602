import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { renderPost } from "./render-post.js";

describe("iframes", () => {
  const iframe = async (attributes: string) =>
    (await renderPost(`<iframe ${attributes}></iframe>`)).all("iframe")[0].properties;

  test.each([
    ['src="https://a.example/" width="560" height="315"', "aspect-ratio:560/315;max-width:560px"],
    ['src="https://www.youtube.com/embed/a" width="560" height="315"', "aspect-ratio:560/315"],
    ['src="//player.bilibili.com/player.html" width="560" height="315"', "aspect-ratio:560/315"],
    [
      'src="https://a.example/" width="400px" height="300px" style="border:0"',
      "aspect-ratio:400/300;max-width:400px;border:0",
    ],
    ['src="https://www.youtube-nocookie.com/embed/a"', "aspect-ratio:16/9"],
  ])("%s keeps its ratio", async (attributes, style) => {
    expect(await iframe(attributes)).toMatchObject({ className: ["md-blog-embed"], style, loading: "lazy" });
  });

  test.each([
    ['src="https://www.youtube.com/embed/a"', "strict-origin-when-cross-origin"],
    ['src="https://player.vimeo.com/video/1" style="position:absolute"', "strict-origin-when-cross-origin"],
    ['src="https://www.youtube.com/embed/a" referrerpolicy="no-referrer"', "no-referrer"],
    ['src="https://a.example/"', undefined],
  ])("%s has the referrer policy %s", async (attributes, policy) => {
    expect((await iframe(attributes)).referrerPolicy).toBe(policy);
  });

  test.each(['width="100%" height="400"', 'width="4" height="3" style="position:absolute"', 'width="0" height="0"'])(
    "%s has no ratio",
    async (attributes) => {
      const properties = await iframe(attributes);
      expect(properties).toMatchObject({ loading: "lazy", title: "Embedded page" });
      expect(properties.className).toBeUndefined();
    },
  );

  test("what the author wrote is kept", async () => {
    expect(await iframe('loading="eager" title="Map"')).toMatchObject({ loading: "eager", title: "Map" });
  });
});

describe("gists", () => {
  const listing = JSON.stringify({ owner: "ana", files: ["a.js", "read me.txt"], div: "<div>GitHub's markup</div>" });
  const answers: Record<string, string> = {
    "/ana/1f.json": listing,
    "/1f.json": listing,
    "/ana/1f/raw/a.js": "let a\nlet b\n",
    "/ana/1f/raw/read%20me.txt": "<script>alert(1)</script>",
    "/ana/2f.json": "<html>Sign in</html>",
    "/ana/3f.json": listing,
  };
  const server = http.createServer(({ url = "" }, response) => {
    response.writeHead(url in answers ? 200 : 404).end(answers[url]);
  });
  let origin: string;

  beforeAll(async () => {
    await once(server.listen(0, "127.0.0.1"), "listening");
    origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  });
  afterAll(() => void server.close().closeAllConnections());

  const embed = (body: string, gists = {}, options = {}) =>
    renderPost(body, { options: { markdown: { gists: { origin, ...gists } }, ...options } });
  const linkOf = ({ all }: Awaited<ReturnType<typeof embed>>) => all(".md-blog-gist > a")[0].properties.href;

  test("each file becomes a code block, with its text escaped", async () => {
    const post = await embed("`gist:ana/1f`");
    expect(post.texts(".md-blog-gist .md-blog-code-title")).toEqual(["a.js", "read me.txt"]);
    expect(post.texts("pre")).toEqual(["let a\nlet b", "<script>alert(1)</script>"]);
    expect(post.texts("[style*=keyword]")).toEqual(["let", "let"]);
    expect(post.all("script, link, p")).toEqual([]);
    expect(linkOf(post)).toBe(`${origin}/ana/1f`);
  });

  test.each(["#a.js", "#file-a-js", "?file=a.js"])("%s picks one file", async (suffix) => {
    const post = await embed(`\`gist:ana/1f${suffix}\``);
    expect(post.texts(".md-blog-code-title")).toEqual(["a.js"]);
    expect(linkOf(post)).toBe(`${origin}/ana/1f#file-a-js`);
  });

  test("highlights marks lines", async () => {
    expect((await embed("`gist:ana/1f#a.js?highlights=2`")).texts("[data-marked]")).toEqual(["let b"]);
  });

  test.each([
    [{ user: "ana" }, "/ana/1f"],
    [{}, "/1f"],
  ])("an id alone, with the options %j", async (gists, path) => {
    const post = await embed("`gist:1f`", gists);
    expect(post.all("pre")).toHaveLength(2);
    expect(linkOf(post)).toBe(origin + path);
  });

  test.each(["ana/404", "ana/2f", "ana/3f"])("%s cannot be had, and is a link", async (gist) => {
    const post = await embed(`\`gist:${gist}\``);
    expect(post.texts(".md-blog-gist > *")).toEqual(["View the gist on GitHub"]);
    expect(linkOf(post)).toBe(`${origin}/${gist}`);
  });

  test("a file that the gist lacks is a warning that lists those it has", async () => {
    const { problems, lineOf } = await embed("Text.\n\n`gist:ana/1f#b.js`");
    expect(problems).toMatchObject([{ kind: "bad-gist", line: lineOf(3), fix: "It has a.js, read me.txt." }]);
  });

  test("a code span within a sentence stays", async () => {
    expect((await embed("Write `gist:ana/1f`.")).html).toBe("<p>Write <code>gist:ana/1f</code>.</p>");
  });
});
