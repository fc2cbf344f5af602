import path from "node:path";
import { expect, test } from "vitest";
import { resolveSettings } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { checkOptionSupport } from "../../../gatsby-theme-md-blog/node/shadows/check-options.js";
import { listShadowable } from "../../../gatsby-theme-md-blog/node/shadows/shadowable.js";
import { repository, tempSite } from "../../support/folders.js";

function hintsFor(shadows: { name: string; file: string }[], options: object) {
  const messages: string[] = [];
  checkOptionSupport(shadows, resolveSettings(options, { root: repository }), ({ message }) => messages.push(message));
  return messages;
}

const navigation = [{ label: "A", children: [{ label: "B", url: "/b/" }] }];
const identity = { logo: false, footer: "Mine", navigation, look: "clean", accent: "#05a" };
const services = { head: "<meta>", newsletter: { action: "/join" }, comments: { html: "<p>" } };

test("a copy of today's files passes", () => {
  expect(
    hintsFor(listShadowable(), {
      list: "grid",
      intros: true,
      sections: { notes: {} },
      languages: ["fr"],
      ...identity,
      ...services,
    }),
  ).toEqual([]);
});

const OLD_LIST = 'import Intro from "./intro"; <div style={{ margin: 0 }}><Intro /></div>';
const notes = { sections: { notes: { list: "grid" } } };

const ALL = "ignores the `logo` option, ignores the submenus of `navigation`, and ignores the `footer` option";

test.each([
  ["components/header.jsx", "<Navigation />", identity, "ignores the `logo` option"],
  ["components/header.jsx", "<Navigation />", {}, undefined],
  ["components/navigation.jsx", "<nav />", identity, "ignores the submenus of `navigation`"],
  ["components/footer.jsx", '<footer className="md-blog-footer" />', identity, "ignores the `footer` option"],
  ["components/layout.jsx", "<main>{children}</main>", identity, ALL],
  ["components/layout.jsx", "<Header /><Footer />", identity, undefined],
  ["hooks/use-site.js", "navigation { label url }", identity, ALL],
  ["styles/tokens.js", "{ colorAccent, codeTokenChanged }", { accent: "#05a" }, "ignores the `accent` option"],
  ["styles/tokens.js", "{ colorAccent, codeTokenChanged }", { look: "clean" }, "ignores the `look` option"],
  ["styles/tokens.js", "{ radius: 0 }", identity, undefined],
  ["components/layout.jsx", "<Header /><Footer />", services, "ignores the `head` option"],
  ["components/post.jsx", "<Comments />", services, "ignores the `newsletter` option"],
  ["components/comments.jsx", "comments.giscus", services, "ignores the `comments.html` option"],
  ["components/list.jsx", OLD_LIST, {}, undefined],
  ["components/list.jsx", OLD_LIST, { list: "compact" }, "ignores the `list` option"],
  ["components/list.jsx", OLD_LIST, { intros: true }, "ignores introductions"],
  ["components/list.jsx", 'import List from "gatsby-theme-md-blog/src/components/list";', notes, undefined],
  ["components/author.jsx", "<PostList />", notes, undefined],
  ["components/post-card.jsx", "<article />", notes, undefined],
  [
    "templates/list.js",
    'import List from "gatsby-theme-md-blog/src/components/list"; posts { title }',
    notes,
    "ignores the `list` option, ignores introductions, and leaves the sections off the home page",
  ],
])("%s: %s, with %j", (name, source, options, loss) => {
  const file = path.join(tempSite({ [name]: source }).root, name);
  expect(hintsFor([{ name, file }], options)).toEqual(loss ? [`this shadow ${loss}`] : []);
});

test.each([
  [{ "components/header.jsx": "<header />" }, ["LanguageSwitch"]],
  [{ "components/header.jsx": 'import Header from "gatsby-theme-md-blog/src/components/header";' }, []],
  [{ "templates/terms.jsx": "query ($kind: String!)" }, []],
  [{ "templates/terms.jsx": "query ($kind: String!)", "components/terms.jsx": "<ul />" }, ["$lang"]],
])("with languages: %j", (files, lacking) => {
  const { root } = tempSite(files);
  const shadows = Object.keys(files).map((name) => ({ name, file: path.join(root, name) }));
  expect(hintsFor(shadows, { languages: ["fr"] })).toEqual(lacking.map((name) => expect.stringContaining(name)));
});
