import path from "node:path";
import { describe, expect, it } from "vitest";
import type { Problem } from "../../../gatsby-theme-md-blog/node/problems/problem.js";
import { checkShadows } from "../../../gatsby-theme-md-blog/node/shadows/check-shadows.js";
import { listShadowable } from "../../../gatsby-theme-md-blog/node/shadows/shadowable.js";
import { repository, tempFolder, tempSite } from "../../support/folders.js";

const inShadowFolder = (files: object) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [path.join("src/gatsby-theme-md-blog", name), text]));

function check(shadows: object, { hydrate = true, plugins = [] as object[] } = {}) {
  const settings = tempSite(inShadowFolder(shadows), { hydrate });
  const problems: Problem[] = [];
  const all = [{ name: "default-site-plugin", resolve: settings.root }, ...plugins];
  checkShadows({
    settings,
    plugins: all.map((plugin) => ({ name: "", resolve: "", ...plugin })),
    report: (problem) => problems.push(problem),
  });
  return problems;
}

describe("a file in the shadow folder", () => {
  it("gets a warning beside another shadow of the same name", () => {
    expect(check({ "styles/tokens.js": "", "styles/tokens.ts": "" })).toMatchObject([
      { kind: "double-shadow", message: expect.stringContaining("styles/tokens.js shadows the same file") },
    ]);
  });

  it.each(["components/footer.tsx", "components/footer.js", "components/footer.jsx", "styles/tokens.js"])(
    "is a shadow as %s",
    (name) => expect(check({ [name]: "" })).toEqual([]),
  );

  it.each([
    ["components/foter.tsx", "components/footer"],
    ["components/Footer.tsx", "components/footer"],
    ["components/PostCard.js", "components/post-card"],
    ["components/footer/index.tsx", "components/footer"],
    ["src/components/header.tsx", "components/header"],
    ["tokens.ts", "styles/tokens"],
    ["styles/tokens.css", "styles/tokens"],
  ])("gets one warning as %s, with the name %s", (name, nearest) => {
    expect(check({ [name]: "" })).toMatchObject([
      {
        kind: "unmatched-shadow",
        file: expect.stringContaining(path.normalize(name)),
        fix: expect.stringContaining(`name is ${nearest}.`),
      },
    ]);
  });

  it("may be a part of a shadow, or none of Gatsby's business", () => {
    const shadows = {
      "components/footer.tsx": 'import Badge from "./badge";\nimport "../footer.css";\n// import "./unused";',
      "components/badge/index.tsx": 'export { default } from "./shape.js"; const words = require("./words");',
      "components/badge/shape.tsx": "",
      "components/badge/words.json": "{}",
      "footer.css": "footer { background: url(paper.png) }",
      "paper.png": "",
      "components/unused.tsx": "",
      ...Object.fromEntries(
        [".DS_Store", "README.md", "types.d.ts", "components/footer.test.tsx"].map((name) => [name, ""]),
      ),
    };
    expect(check(shadows).map(({ file }) => path.basename(file!))).toEqual(["unused.tsx"]);
  });

  it("is checked in a parent theme too", () => {
    const plugins = [{ name: "site", resolve: tempFolder(inShadowFolder({ "components/hedaer.tsx": "" })) }];
    expect(check({}, { plugins })).toMatchObject([{ fix: expect.stringContaining("components/header") }]);
  });
});

describe("with hydrate off", () => {
  const hydrate = false;

  it.each([
    ["const [open, setOpen] = useState(false);", "useState"],
    ["const [open] = React.useState<boolean>(false);", "useState"],
    ["useEffect(() => {}, []);", "useEffect"],
    ["componentDidMount() {}", "componentDidMount"],
    ["<button onClick={go}>Go</button>", "onClick"],
    ["<p>It's <button onClick={go}>Tom's</button></p>", "onClick"],
    ['<a href="https://example.com" onMouseEnter={go} />', "onMouseEnter"],
    ["<p>See https://example.com <input onChange={go} /></p>", "onChange"],
  ])("%s gets a warning", (code, name) => {
    const shadows = { "components/footer.tsx": `/** A footer.\n */\n${code}` };
    expect(check(shadows, { hydrate })).toMatchObject([
      { kind: "needs-hydration", line: 3, message: expect.stringMatching(`^${name} .*\`hydrate\``) },
    ]);
    expect(check(shadows)).toEqual([]);
  });

  it("the MDX components get none, as a page that uses one runs React", () => {
    expect(check({ "components/mdx-components.tsx": "useState(0);" }, { hydrate })).toEqual([]);
  });

  it.each([
    "// useState(0) would need hydration",
    "/* <a onClick={go}> */",
    'const text = "useEffect(go)";',
    "const site = useSite(); const id = useId(); const once = useMemo(make, []);",
  ])("%s gets none", (code) => {
    expect(check({ "components/footer.tsx": code }, { hydrate })).toEqual([]);
  });

  it("a component that a shadow imports gets a warning, wherever in the site it is", () => {
    const shadows = {
      "components/footer.tsx": 'import Counter from "../../components/counter";',
      "../components/counter.tsx": "useReducer(count, 0)",
      "../components/elsewhere.tsx": "useState(0)",
    };
    expect(check(shadows, { hydrate }).map(({ file }) => path.basename(file!))).toEqual(["counter.tsx"]);
  });

  it("a plugin with browser APIs gets one warning, unless it is Gatsby's or the theme's", () => {
    const browserAPIs = ["onRouteUpdate"];
    const plugins = [
      { name: "gatsby-plugin-google-gtag", browserAPIs },
      { name: "gatsby-plugin-google-gtag", browserAPIs },
      { name: "gatsby-plugin-sitemap", browserAPIs: [] },
      { name: "gatsby-theme-md-blog", browserAPIs },
      {
        name: "partytown",
        browserAPIs,
        resolve: path.join(repository, "node_modules/gatsby/dist/internal-plugins/partytown"),
      },
    ];
    expect(check({}, { hydrate, plugins }).map(({ message }) => message)).toEqual([
      "the browser code of gatsby-plugin-google-gtag (onRouteUpdate) does not run in the blog's pages, because `hydrate` is false",
    ]);
    expect(check({}, { plugins })).toEqual([]);
  });
});

it("lists each file of src but the internal ones, with a line on it", () => {
  const list = listShadowable();
  expect(list.map(({ name }) => name)).toEqual(expect.arrayContaining(["components/footer", "styles/tokens"]));
  expect(
    list.filter(({ name, description }) => name.startsWith("internal/") || !/^[^*\n]+\S$/.test(description)),
  ).toEqual([]);
});
