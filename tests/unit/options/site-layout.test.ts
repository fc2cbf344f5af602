import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { resolveSettings } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { siteLayoutFile } from "../../../gatsby-theme-md-blog/node/options/site-layout.js";
import { resetIn } from "../../../gatsby-theme-md-blog/node/outputs/css-reset.js";
import { withOneMain } from "../../../gatsby-theme-md-blog/node/outputs/one-main.js";
import { checkShadows } from "../../../gatsby-theme-md-blog/node/shadows/check-shadows.js";
import { repository, tempFolder } from "../../support/folders.js";
import { FRAMEWORKS, throughTailwind3 } from "../../support/frameworks.js";

const root = tempFolder({
  "src/layout/index.jsx": 'import Menu from "./menu";\nexport default Menu;',
  "src/layout/menu.jsx": "export default () => {\n  const [open] = useState();\n};",
  "src/named.jsx": "export const Layout = () => null;",
  "src/layout.css": "",
});

test.each(["./src/layout", "src/layout/index.jsx", path.join(root, "src/layout")])("`layout` may be %s", (layout) => {
  expect(path.normalize(siteLayoutFile({ layout, root })!)).toBe(path.join(root, "src/layout/index.jsx"));
});

test.each([
  ["./src/loyout", "layout: there is no component at ./src/loyout"],
  ["./src/layout.css", "layout: there is no component at"],
  ["./src/named", "layout: ./src/named has no default export"],
])("%s is an error that names the option", (layout, message) => {
  expect(() => siteLayoutFile({ layout, root })).toThrow(message);
});

test.each([true, false])("with hydrate: %s, a layout that needs React is reported only if it gets none", (hydrate) => {
  const problems: object[] = [];
  const settings = resolveSettings({ layout: "./src/layout", hydrate }, { root });
  checkShadows({ settings, plugins: [], report: (problem) => problems.push(problem) });
  const warning = { kind: "needs-hydration", file: expect.stringContaining("menu.jsx"), line: 2 };
  expect(problems).toMatchObject(hydrate ? [] : [warning]);
});

test("`title` and `description` replace the site's", () => {
  const site = { root, siteMetadata: { title: "Acme", description: "Anvils" } };
  expect(resolveSettings({}, site).siteMetadata).toEqual(site.siteMetadata);
  const own = { title: "Blog", description: "" };
  expect(resolveSettings(own, site).siteMetadata).toEqual(own);
});

test("the blog's main gives way to the layout's, wherever that is", () => {
  const blog = (tag: string) => `<${tag} id="md-blog-content">é <main></main></${tag}><template data-md-blog-end="">`;
  for (const layout of ["<main>@</main>", '<div role="main">@</div>', '@<main class="a"></main>', "<main-nav>@"]) {
    const page = (tag: string) => `<style>/* <main> */</style><div id="___gatsby">${layout.replace("@", blog(tag))}`;
    expect(withOneMain(page("main"))).toBe(page(layout.includes("main-nav") ? "main" : "div"));
  }
});

const undoReset = fs.readFileSync(path.join(repository, "gatsby-theme-md-blog/undo-reset.css"), "utf8");

test.each(Object.entries(FRAMEWORKS))("the reset of %s gets a hint until it is undone", (name, css) => {
  const hintAt = (all: string) => resetIn(`<style data-identity="gatsby-global-css">${all}</style>`);
  expect(hintAt(css)?.message).toContain(name.split(" ")[0]);
  expect(hintAt(undoReset + css)).toBeUndefined();
  expect(hintAt("h1 { font-weight: 400 }")).toBeUndefined();
});

test("Tailwind 3 lets undo-reset.css through", async () => {
  expect(await throughTailwind3(undoReset)).toBe(undoReset);
});
