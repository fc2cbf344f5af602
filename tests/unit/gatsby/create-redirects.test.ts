import { expect, test, vi } from "vitest";
import { createRedirects } from "../../../gatsby-theme-md-blog/node/gatsby/publish.js";
import { tempSite } from "../../support/folders.js";
import { runOn } from "../../support/pipeline.js";
import { storeWith } from "./store.js";

test("the site's own redirect wins over an alias, with a hint where the two disagree", async () => {
  const files = { "content/posts/tea.md": "---\ndate: 2020-01-01\naliases: [/free/, /agreed/, /café/]\n---\nTea." };
  const { run, entries } = await runOn(tempSite(files, { socialCards: false }, { pathPrefix: "/p" }));
  const redirects = [
    { fromPath: "/p/agreed", toPath: "/p/tea/" },
    { fromPath: "/p/caf%C3%A9/", toPath: "/p/" },
  ];
  const createRedirect = vi.fn();

  createRedirects({ store: storeWith({ redirects }), actions: { createRedirect } }, { ...run, entries });
  expect(createRedirect.mock.calls).toMatchObject([[{ fromPath: "/free/", toPath: "/tea/", isPermanent: true }]]);
  expect(run.problems).toMatchObject([
    { kind: "alias-redirected", file: entries[0].entry.file, message: expect.stringContaining("/café/ to /p/") },
  ]);
});

test("a redirect that a host would read as a pattern is left to its page", async () => {
  const post = (keys: string) => `---\ndate: 2020-01-01\n${keys}\n---\nText.`;
  const files = {
    "content/posts/tea.md": post(`aliases: [/c++-tips/, /a(b/, /a)b/, /q&a/, "/it's,fine/", "/[a]{b}/"]`),
    "content/posts/price.md": post("path: /only-$1/\naliases: [/price/]"),
  };
  const { run, entries } = await runOn(tempSite(files, { socialCards: false }));
  const createRedirect = vi.fn();

  createRedirects({ store: storeWith({}), actions: { createRedirect } }, { ...run, entries });
  expect(entries.map(({ entry }) => entry.path)).toContain("/only-$1/");
  expect(createRedirect.mock.calls.map(([{ fromPath }]) => fromPath)).toEqual(["/it's,fine/", "/%5Ba%5D%7Bb%7D/"]);
});
