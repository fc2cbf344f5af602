import { expect, test, vi } from "vitest";
import { createRedirects } from "../../../gatsby-theme-md-blog/node/gatsby/publish.js";
import { tempSite } from "../../support/folders.js";
import { runOn } from "../../support/pipeline.js";

test("the site's own redirect wins over an alias, with a hint where the two disagree", async () => {
  const files = { "content/posts/tea.md": "---\ndate: 2020-01-01\naliases: [/free/, /agreed/, /café/]\n---\nTea." };
  const { run, entries } = await runOn(tempSite(files, { socialCards: false }, { pathPrefix: "/p" }));
  const redirects = [
    { fromPath: "/p/agreed", toPath: "/p/tea/" },
    { fromPath: "/p/caf%C3%A9/", toPath: "/p/" },
  ];
  const parts = { program: { directory: "" }, config: {}, flattenedPlugins: [], schema: { getTypeMap() {} } };
  const state = { ...parts, pages: new Map(), components: new Map(), redirects };
  const createRedirect = vi.fn();

  createRedirects({ store: { getState: () => state }, actions: { createRedirect } }, { ...run, entries });
  expect(createRedirect.mock.calls).toMatchObject([[{ fromPath: "/free/", toPath: "/tea/", isPermanent: true }]]);
  expect(run.problems).toMatchObject([
    { kind: "alias-redirected", file: entries[0].entry.file, message: expect.stringContaining("/café/ to /p/") },
  ]);
});
