import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { scanFiles } from "../../../gatsby-theme-md-blog/node/references/file-index.js";
import { restoreImageFacts } from "../../../gatsby-theme-md-blog/node/assets/image-size.js";
import { openImageCache } from "../../../gatsby-theme-md-blog/node/assets/images/image-cache.js";
import { SharpInputs } from "../../../gatsby-theme-md-blog/node/assets/images/sharp-inputs.js";
import { createPublisher } from "../../../gatsby-theme-md-blog/node/assets/publisher.js";
import { memoryStore } from "../../../gatsby-theme-md-blog/node/fs/store.js";
import { PublicFolder } from "../../../gatsby-theme-md-blog/node/fs/public-folder.js";
import { isDeveloping } from "../../../gatsby-theme-md-blog/node/gatsby/internals/state.js";
import { gatsbyTools } from "../../../gatsby-theme-md-blog/node/gatsby/internals/tools.js";
import { listFiles, repository, tempSite, writeFiles } from "../../support/folders.js";
import { animation, drawing, picture, sharp, sidewaysPhoto, truncated } from "./pictures.js";

const require = createRequire(import.meta.url);
const { setActions } = require("gatsby-plugin-sharp");
const { IMAGE_PROCESSING } = require("gatsby-plugin-sharp/gatsby-worker");

// Each run below stands for a process, and so adds a listener for its end.
process.setMaxListeners(100);
afterEach(() => {
  process.chdir(repository);
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

/** A site with these assets. Its runs use the real plugins, and do sharp's jobs as Gatsby would. */
function openSite(assets: Record<string, string | Uint8Array>, options = {}, config = {}) {
  const settings = tempSite({}, options, config);
  const folder = settings.assetPath[0];
  let store = memoryStore();
  writeFiles(folder, assets);
  process.chdir(settings.root);

  async function run(plugins = []) {
    const jobs: Promise<void>[] = [];
    const problems = [];
    setActions({
      createJobV2(job) {
        jobs.push(IMAGE_PROCESSING({ ...job, inputPaths: job.inputPaths.map((path) => ({ path })) }));
        return jobs.at(-1);
      },
    });
    const output = new PublicFolder(settings.root);
    const index = await scanFiles(settings);
    const imageCache = await openImageCache(settings, plugins);
    if (imageCache) await restoreImageFacts(index, store, imageCache);
    const publisher = createPublisher({
      imageCache,
      sharpInputs: new SharpInputs(settings.root, isDeveloping()),
      settings,
      index,
      store,
      output,
      report: (one) => problems.push(one),
      makeVariant: gatsbyTools({}).makeVariant,
    });
    const done = async <Answer>(pending: Promise<Answer>) => {
      const answer = await pending;
      await Promise.all(jobs);
      return answer;
    };
    return {
      jobs,
      problems,
      output,
      file: (name: string) => publisher.publishFile(path.join(folder, name)),
      image: (name: string, width?: number) => done(publisher.publishImage(path.join(folder, name), width)),
      large: (name: string, width: number) => done(publisher.publishLarge(path.join(folder, name), width)),
      end: () => publisher.keepImages(),
      share: (name: string) => publisher.publishShareImage(path.join(folder, name)),
    };
  }

  const published = (url: string) => path.join(settings.root, "public", decodeURIComponent(url));
  const measure = async (url: string) => {
    const { format, width, height } = await sharp(published(url)).metadata();
    return `${format} ${width}x${height}`;
  };
  return {
    folder,
    run,
    cacheFolder: path.join(settings.root, "node_modules/.cache/md-blog"),
    /** As `gatsby clean` does. */
    clean() {
      store = memoryStore();
      fs.rmSync(path.join(settings.root, "public"), { recursive: true });
    },
    published,
    measure,
    measureAll: (srcSet: string) => Promise.all(srcSet.split(", ").map((one) => measure(one.split(" ")[0]))),
    publicFiles: () => listFiles(path.join(settings.root, "public")).filter((name) => !name.startsWith(".")),
  };
}

describe("images", async () => {
  test("a large photo gets three WebP widths and one fallback, and nothing at full size", async () => {
    const site = openSite({ "My trip, #1.JPG": await picture("jpeg", 3000, 2000) });
    const image = (await (await site.run()).image("My trip, #1.JPG"))!;
    expect(image).toMatchObject({ width: 720, height: 480, sources: [{ type: "image/webp" }] });
    expect(await site.measureAll(image.sources[0].srcSet)).toEqual(["webp 360x240", "webp 720x480", "webp 1440x960"]);
    expect(image.srcSet).toBe(`${image.src} 720w`);
    expect(await site.measure(image.src)).toBe("jpeg 720x480");
    expect(site.publicFiles()).toHaveLength(4);
    expect(image.src).toMatch(/\/My%20trip%2C%20-1\.jpg$/);
  });

  test.each([
    ["is never made larger", await picture("png", 200, 100), undefined, ["webp 200x100"], "png 200x100"],
    ["follows the width shown", await picture("jpeg", 900, 600), 300, ["webp 300x200", "webp 600x400"], "jpeg 300x200"],
    ["is turned upright", await sidewaysPhoto(400, 200), undefined, ["webp 200x400"], "jpeg 200x400"],
    ["falls back to what browsers show", await picture("tiff"), undefined, ["webp 40x30"], "jpeg 40x30"],
    ["may be a thin line", await picture("png", 3000, 1), 100, ["webp 100x1", "webp 200x1"], "png 100x1"],
  ])("an image %s", async (_, bytes, width, webp, fallback) => {
    const site = openSite({ "a.png": bytes });
    const image = (await (await site.run()).image("a.png", width))!;
    expect(await site.measureAll(image.sources[0].srcSet)).toEqual(webp);
    expect(await site.measure(image.src)).toBe(fallback);
    expect(fallback).toContain(` ${image.width}x${image.height}`);
  });

  test.each([
    [["auto"], [], ["jpeg 100x75", "jpeg 200x150"]],
    [["webp"], [], ["webp 100x75", "webp 200x150"]],
    [["auto", "webp", "avif"], ["image/avif", "image/webp"], ["jpeg 100x75"]],
  ])("formats: %j", async (formats, types, inImg) => {
    const site = openSite({ "a.jpg": await picture("jpeg", 400, 300) }, { images: { formats, maxWidth: 100 } });
    const image = (await (await site.run()).image("a.jpg"))!;
    expect(image.sources.map(({ type }) => type)).toEqual(types);
    expect(await site.measureAll(image.srcSet!)).toEqual(inImg);
  });

  test.each([
    ["a.gif", await animation("gif"), 40],
    ["a.webp", await animation("webp"), 40],
    ["a.svg", Buffer.from(drawing()), 120],
    ["a.jxl", Buffer.from("a format that sharp lacks"), null],
  ])("%s is published as it is", async (name, bytes, width) => {
    const site = openSite({ [name]: bytes });
    const image = (await (await site.run()).image(name))!;
    expect(image).toMatchObject({ srcSet: null, sources: [], width });
    expect(fs.readFileSync(site.published(image.src))).toEqual(bytes);
  });

  test("an image too tall for WebP has none", async () => {
    const site = openSite({ "a.png": await picture("png", 20, 17_000) });
    const image = (await (await site.run()).image("a.png"))!;
    expect([image.sources, await site.measure(image.src)]).toEqual([[], "png 20x17000"]);
  });

  test("a corrupt image starts no job", async () => {
    const run = await openSite({ "a.jpg": await truncated("jpeg") }).run();
    expect([await run.image("a.jpg"), await run.share("a.jpg"), run.jobs]).toEqual([undefined, undefined, []]);
  });

  test("a warm run gives the same answer with no job, keeps the files, and remakes one that is gone", async () => {
    const site = openSite({ "a.jpg": await picture("jpeg") });
    const image = (await (await site.run()).image("a.jpg"))!;
    const warm = await site.run();
    expect([await warm.image("a.jpg"), warm.jobs]).toEqual([image, []]);
    warm.output.sweep();
    expect(site.publicFiles()).toHaveLength(2);

    fs.rmSync(site.published(image.src));
    expect(await (await site.run()).image("a.jpg")).toEqual(image);
    expect(await site.measure(image.src)).toBe("jpeg 40x30");

    (await site.run()).output.sweep();
    expect(site.publicFiles()).toEqual([]);
  });

  test("develop gives the URLs that a build does", async () => {
    const assets = { "a.jpg": await picture("jpeg", 2000, 1000) };
    const built = await (await openSite(assets).run()).image("a.jpg");
    vi.stubEnv("gatsby_executing_command", "develop");
    expect(await (await openSite(assets).run()).image("a.jpg")).toEqual(built);
  });

  test.each([
    ["a.png", await picture("png", 2400, 1200), "jpeg 1200x600"],
    ["a.webp", await picture("webp"), "jpeg 40x30"],
    ["a.svg", drawing(), "jpeg 1200x600"],
  ])("%s is shared as a JPEG", async (name, bytes, made) => {
    const site = openSite({ [name]: bytes });
    const image = (await (await site.run()).share(name))!;
    expect([await site.measure(image.src), `jpeg ${image.width}x${image.height}`]).toEqual([made, made]);
  });

  test.each([
    [1200, 20_000, "jpeg 1200x630"],
    [9000, 700, "jpeg 1200x630"],
    [1200, 3600, "jpeg 1200x3600"],
  ])("a cover of %i×%i is shared as a %s, from its top", async (width, height, made) => {
    const top = sharp(await picture("png", width, 700, "white"));
    const site = openSite({
      "a.jpg": await top
        .extend({ bottom: height - 700 })
        .jpeg()
        .toBuffer(),
    });
    const image = (await (await site.run()).share("a.jpg"))!;
    expect([await site.measure(image.src), `jpeg ${image.width}x${image.height}`]).toEqual([made, made]);
    expect((await sharp(site.published(image.src)).raw().toBuffer())[0]).toBeGreaterThan(250);
  });
});

describe("a photo", () => {
  test("is decoded once for all its sizes, after the check that it is whole", async () => {
    const site = openSite({ "a.jpg": await sidewaysPhoto(2000, 3000) });
    const opened = vi.spyOn(sharp.prototype, "_createInputDescriptor");
    const run = await site.run();
    const [image, share] = await Promise.all([run.image("a.jpg"), run.share("a.jpg")]);
    const urls = [image!.src, share!.src, (await run.large("a.jpg", 2560))!];
    expect(opened.mock.calls.filter(([input]) => input === path.join(site.folder, "a.jpg"))).toHaveLength(1);
    expect(await Promise.all(urls.map(site.measure))).toEqual(["jpeg 720x480", "jpeg 1200x800", "webp 2560x1707"]);
  });

  test.each(["b-w", "cmyk", "p3"])("in %s keeps its colours", async (space) => {
    const plain = sharp(await picture("png", 1600, 40, "#c04020"));
    const bytes = await (space === "p3" ? plain.withIccProfile(space) : plain.toColourspace(space)).jpeg().toBuffer();
    const site = openSite({ "a.jpg": bytes });
    const { src } = (await (await site.run()).image("a.jpg"))!;
    const [wanted, made] = await Promise.all([bytes, site.published(src)].map((one) => sharp(one).raw().toBuffer()));
    for (const channel of [0, 1, 2]) expect(Math.abs(made[channel] - wanted[channel])).toBeLessThan(4);
  });
});

describe("the image cache", async () => {
  const photo = await picture("jpeg", 900, 60);
  const entriesOf = (site) => fs.readdirSync(site.cacheFolder).map((name) => path.join(site.cacheFolder, name));

  async function build(site: ReturnType<typeof openSite>, plugins = []) {
    const run = await site.run(plugins);
    const answers = [await run.image("a.jpg"), await run.share("a.jpg")];
    await run.end();
    const files = site.publicFiles().map((name) => [name, fs.readFileSync(site.published(name), "base64")]);
    return { result: { answers, files }, jobs: run.jobs.length, problems: run.problems };
  }

  test("gives the same files after a clean, and nothing is decoded", async () => {
    const site = openSite({ "a.jpg": photo });
    const opened = vi.spyOn(sharp.prototype, "_createInputDescriptor");
    const cold = await build(site);
    expect(opened).toHaveBeenCalled();
    site.clean();
    opened.mockClear();
    expect(await build(site)).toEqual({ ...cold, jobs: 0 });
    expect(opened).not.toHaveBeenCalled();
  });

  test("makes again any one entry that is damaged, and mends it", async () => {
    const site = openSite({ "a.jpg": photo });
    const cold = await build(site);
    for (const entry of entriesOf(site)) {
      const whole = fs.readFileSync(entry);
      fs.writeFileSync(entry, whole.subarray(0, -1));
      site.clean();
      expect((await build(site)).result).toEqual(cold.result);
      expect(fs.readFileSync(entry)).toEqual(whole);
    }
  });

  test("answers for no other content, and for no other options of gatsby-plugin-sharp", async () => {
    const site = openSite({ "a.jpg": photo });
    await build(site);
    site.clean();
    expect((await build(site, [{ name: "gatsby-plugin-sharp", pluginOptions: { useMozJpeg: true } }])).jobs).toBe(2);
    site.clean();
    writeFiles(site.folder, { "a.jpg": await picture("jpeg", 50, 20) });
    expect(await site.measure((await build(site)).result.answers[0]!.src)).toBe("jpeg 50x20");
  });

  test("takes no file that an earlier build left in public", async () => {
    const site = openSite({ "a.jpg": photo });
    const cold = await build(site);
    fs.truncateSync(site.published(cold.result.answers[0]!.src), 10);
    fs.rmSync(site.cacheFolder, { recursive: true });
    await build(site);
    site.clean();
    expect((await build(site)).result).toEqual(cold.result);
  });

  test("loses what no build has used for a month, and nothing of the user's", async () => {
    const site = openSite({ "a.jpg": await picture("jpeg") });
    await build(site);
    const unused = entriesOf(site);
    writeFiles(site.folder, { "a.jpg": photo });
    writeFiles(site.cacheFolder, { "mine.txt": "" });
    await build(site);
    const all = entriesOf(site);
    expect(all).toEqual(expect.arrayContaining(unused));
    const longAgo = new Date(Date.now() - 32 * 24 * 60 * 60 * 1000);
    for (const entry of all) fs.utimesSync(entry, longAgo, longAgo);
    // In a new process, the old photo would not have been heard of.
    site.clean();
    await build(site);
    expect(entriesOf(site)).toEqual(all.filter((entry) => !unused.includes(entry)));

    for (const entry of entriesOf(site)) fs.utimesSync(entry, longAgo, longAgo);
    await build(site);
    expect(entriesOf(site)).toHaveLength(all.length - unused.length);
  });

  test("can be turned off", async () => {
    const site = openSite({ "a.jpg": photo }, { images: { cachePath: false } });
    await build(site);
    site.clean();
    expect([(await build(site)).jobs, fs.existsSync(site.cacheFolder)]).toEqual([2, false]);
  });

  test("fails no build when it cannot be written", async () => {
    const site = openSite({ "a.jpg": photo }, { images: { cachePath: "content/assets/a.jpg/cache" } });
    const { problems, result } = await build(site);
    expect(problems).toMatchObject([{ severity: "hint", kind: "image-cache" }]);
    expect(result.files).toHaveLength(5);
  });
});

describe("linked files", () => {
  const HASH = "5d41402abc4b2a76b9719d911017c592";
  const placed = (destinationDir: unknown, assets = {}) =>
    openSite({ "my talk.pdf": "hello", ...assets }, { linkedFiles: { destinationDir } });

  test.each([
    [undefined, `/${HASH}/my%20talk.pdf`],
    ["/downloads/", `/downloads/${HASH}/my%20talk.pdf`],
    [({ name, hash }) => `files/${name}-${hash.slice(0, 4)}`, "/files/my%20talk-5d41.pdf"],
  ])("destinationDir: %s", async (destinationDir, url) => {
    const site = placed(destinationDir);
    expect(await (await site.run()).file("my talk.pdf")).toBe(url);
    expect(fs.readFileSync(site.published(url), "utf8")).toBe("hello");
  });

  test.each([
    ["../out", "outside the public folder"],
    [() => "a/../../out", "outside the public folder"],
    [() => undefined, "it returned undefined"],
    [() => JSON.parse("{"), "JSON"],
    [() => "taken", "the static folder has a taken.pdf"],
  ])("destinationDir: %s is an error", async (destinationDir, reason) => {
    const site = placed(destinationDir, { "../../static/taken.pdf": "" });
    const run = await site.run();
    await run.file("my talk.pdf");
    expect(run.problems).toMatchObject([{ severity: "error", message: expect.stringContaining(reason) }]);
    expect(site.publicFiles()).toEqual([`${HASH}/my talk.pdf`]);
  });

  test("two files may share a path only if they are the same", async () => {
    const run = await placed(() => "one", { "copy.pdf": "hello", "other.pdf": "bye" }).run();
    expect([await run.file("my talk.pdf"), await run.file("copy.pdf"), run.problems]).toEqual([
      "/one.pdf",
      "/one.pdf",
      [],
    ]);
    await run.file("other.pdf");
    expect(run.problems[0].message).toContain("content/assets/my talk.pdf also goes to one.pdf");
  });

  test("a published name has no #", async () => {
    expect(await (await placed(undefined, { "C#.pdf": "hello" }).run()).file("C#.pdf")).toBe(`/${HASH}/C-.pdf`);
  });

  test("a path with no hash follows its file", async () => {
    const site = placed(() => "one");
    await (await site.run()).file("my talk.pdf");
    writeFiles(site.folder, { "my talk.pdf": "second edition" });
    await (await site.run()).file("my talk.pdf");
    expect(fs.readFileSync(site.published("/one.pdf"), "utf8")).toBe("second edition");
  });

  test("URLs have their prefix, and a static file keeps its own", async () => {
    const assets = { "a.pdf": "hello", "a.png": await picture("png"), "../../static/a b.svg": drawing() };
    const run = await openSite(assets, {}, { pathPrefix: "/blog", assetPrefix: "https://cdn.example" }).run();
    expect(await run.file("a.pdf")).toBe(`https://cdn.example/blog/${HASH}/a.pdf`);
    expect((await run.image("a.png"))!.sources[0].srcSet).toMatch(/^https:\/\/cdn\.example\/blog\/static\/\S+ 40w$/);
    expect((await run.image("../../static/a b.svg"))!.src).toBe("/blog/a%20b.svg");
  });
});
