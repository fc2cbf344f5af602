// Each test fails when the installed Gatsby no longer does what gatsby/internals/ assumes. The transformer is tried in
// markdown/transformer.test.ts, gatsby-remark-images in assets/publisher.test.ts, and the rest by real builds too.
import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { contextOf } from "../../../gatsby-theme-md-blog/node/gatsby/context.js";
import { holds, privateFunction } from "../../../gatsby-theme-md-blog/node/gatsby/internals/assumption.js";
import {
  ASSUMPTIONS,
  checkAssumptions,
} from "../../../gatsby-theme-md-blog/node/gatsby/internals/check-assumptions.js";
import { describeFile } from "../../../gatsby-theme-md-blog/node/gatsby/internals/describe-file.js";
import { forgetJobsReading } from "../../../gatsby-theme-md-blog/node/gatsby/internals/image-jobs.js";
import {
  OWN_SOURCE,
  yieldToSitePlugins,
} from "../../../gatsby-theme-md-blog/node/gatsby/internals/plugin-instances.js";
import { forgetQueryResults } from "../../../gatsby-theme-md-blog/node/gatsby/internals/query-results.js";
import { gatsbyState } from "../../../gatsby-theme-md-blog/node/gatsby/internals/state.js";
import { gatsbyTools } from "../../../gatsby-theme-md-blog/node/gatsby/internals/tools.js";
import { skipBabel } from "../../../gatsby-theme-md-blog/node/gatsby/internals/webpack/skip-babel.js";
import { tuneWebpackConfig } from "../../../gatsby-theme-md-blog/node/gatsby/internals/webpack/tune-config.js";
import { tempFolder } from "../../support/folders.js";

const require = createRequire(import.meta.url);
const { combineReducers, createStore } = createRequire(require.resolve("gatsby"))("redux");

/** A store made of Gatsby's own reducers. */
function realStore(directory = tempFolder()) {
  const files = { flattenedPlugins: "flattened-plugins", jobsV2: "jobsv2" };
  const parts = ["program", "config", "flattenedPlugins", "pages", "components", "redirects", "schema", "jobsV2"];
  const index = fs.readFileSync(require.resolve("gatsby/dist/redux/reducers"), "utf8");
  const reducers = parts.map((part) => {
    expect(index).toContain(`exports.${part} =`);
    return [part, require(`gatsby/dist/redux/reducers/${files[part] ?? part}`)[`${part}Reducer`]];
  });
  const store = createStore(combineReducers(Object.fromEntries(reducers)));
  store.dispatch({ type: "SET_PROGRAM", payload: { directory } });
  return store;
}

/** Stands for a later Gatsby, whose code lacks a word. */
function withoutWord(word: string) {
  const read = fs.readFileSync;
  vi.spyOn(fs, "readFileSync").mockImplementation((file, options) => {
    const content = read(file, options);
    return typeof content === "string" && /node_modules.gatsby/.test(file) ? content.replaceAll(word, "_") : content;
  });
}

function warnings() {
  const warn = vi.fn();
  vi.stubEnv("GATSBY_MD_BLOG_KEEPS_RUNTIME", "");
  checkAssumptions({ reporter: { warn } });
  return warn.mock.calls.flat();
}

function webpackPlugins(store) {
  const replaceWebpackConfig = vi.fn();
  const config = { cache: { type: "filesystem" }, module: { rules: [] }, plugins: [] };
  tuneWebpackConfig({ store, stage: "build-javascript", getConfig: () => config, actions: { replaceWebpackConfig } });
  return replaceWebpackConfig.mock.calls[0][0].plugins;
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe("the installed Gatsby", () => {
  test.each(ASSUMPTIONS)("has $about", (assumption) => expect(holds(assumption)).toBe(true));

  test("has the state that the theme reads", () => {
    const root = tempFolder();
    expect(gatsbyState({ store: realStore(root) }).program.directory).toBe(root);
  });

  test("forgets the jobs that read from a folder, and no others", () => {
    const [store, folder] = [realStore(), tempFolder()];
    for (const [contentDigest, from] of [
      ["ours", folder],
      ["theirs", tempFolder()],
    ]) {
      const job = { contentDigest, inputPaths: [{ path: path.join(from, "a.png") }] };
      store.dispatch({ type: "CREATE_JOB_V2", payload: { job } });
      store.dispatch({ type: "END_JOB_V2", payload: { jobContentDigest: contentDigest, result: {} } });
    }
    forgetJobsReading({ store }, folder);
    expect([...store.getState().jobsV2.complete.keys()]).toEqual(["theirs"]);
  });

  test("describes a file", async () => {
    const folder = tempFolder({ "a/b.txt": "text" });
    expect(await describeFile(path.join(folder, "a/b.txt"), "id", { name: "mine", path: folder })).toMatchObject({
      id: "id",
      sourceInstanceName: "mine",
      relativePath: "a/b.txt",
      internal: { type: "File", mediaType: "text/plain" },
    });
  });

  test("lets the site's gatsby-plugin-sharp keep its options", () => {
    const { getPluginOptions, setPluginOptions } = require("gatsby-plugin-sharp/plugin-options");
    const sharp = { name: "gatsby-plugin-sharp", resolve: path.dirname(require.resolve("gatsby-plugin-sharp")) };
    const [theirs, own] = [{ defaultQuality: 12 }, {}].map((pluginOptions) => ({
      ...sharp,
      pluginOptions,
      nodeAPIs: ["a"],
    }));
    const source = { name: "gatsby-source-filesystem", pluginOptions: { name: OWN_SOURCE } };
    const store = realStore();
    store.dispatch({
      type: "SET_SITE_FLATTENED_PLUGINS",
      payload: [theirs, source, own, { name: "gatsby-theme-md-blog" }],
    });
    yieldToSitePlugins({ store });
    const { defaultQuality } = getPluginOptions();
    setPluginOptions({});
    expect([theirs.nodeAPIs, own.nodeAPIs, defaultQuality]).toEqual([["a"], [], 12]);
  });
});

describe("with a Gatsby that has changed", () => {
  test.each(ASSUMPTIONS)("the build names $about", ({ about, evidence }) => {
    withoutWord(Object.values(evidence)[0][0]);
    expect(warnings()).toEqual([expect.stringContaining(about)]);
  });

  test("a missing part of the state, or a missing function, is named", () => {
    const state = { ...realStore().getState(), pages: [] };
    expect(() => gatsbyState({ store: { getState: () => state } })).toThrow("`pages` in Gatsby's store");
    expect(() => privateFunction("gatsby-source-filesystem/moved", "make")).toThrow(
      "make in gatsby-source-filesystem/moved",
    );
  });

  test("Babel compiles everything", () => {
    expect(webpackPlugins(realStore())).toContain(skipBabel);
    withoutWord("babel-preset-gatsby/dependencies");
    expect(webpackPlugins(realStore())).not.toContain(skipBabel);
  });

  test("pages keep React", () => {
    const hydrates = () => contextOf({ store: realStore() }, { hydrate: false }).settings.hydrate;
    expect([warnings(), hydrates()]).toEqual([[], false]);
    withoutWord("_gatsby-scripts");
    expect([warnings().length, hydrates()]).toEqual([1, true]);
  });

  test("images are not resized", () => {
    withoutWord("getRemarkFileDependency");
    expect(gatsbyTools({}).makeVariant).toBeUndefined();
  });

  test("a run that could leave stale pages or missing images stops instead", async () => {
    withoutWord("query-result-hashes");
    await expect(forgetQueryResults({}, [])).rejects.toThrow("gatsby clean");
    vi.restoreAllMocks();
    withoutWord("REMOVE_STALE_JOB_V2");
    expect(() => forgetJobsReading({}, tempFolder())).toThrow("gatsby clean");
    expect(() => forgetJobsReading({}, path.join(tempFolder(), "none"))).not.toThrow();
  });
});
