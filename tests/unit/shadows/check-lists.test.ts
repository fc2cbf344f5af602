import path from "node:path";
import { expect, test } from "vitest";
import { resolveSettings } from "../../../gatsby-theme-md-blog/node/options/settings.js";
import { checkListSupport } from "../../../gatsby-theme-md-blog/node/shadows/check-lists.js";
import { listShadowable } from "../../../gatsby-theme-md-blog/node/shadows/shadowable.js";
import { repository, tempSite } from "../../support/folders.js";

function hintsFor(shadows: { name: string; file: string }[], options: object) {
  const messages: string[] = [];
  checkListSupport(shadows, resolveSettings(options, { root: repository }), ({ message }) => messages.push(message));
  return messages;
}

test("a copy of today's files passes", () => {
  expect(hintsFor(listShadowable(), { list: "grid", intros: true, sections: { notes: {} } })).toEqual([]);
});

const OLD_LIST = 'import Intro from "./intro"; <div style={{ margin: 0 }}><Intro /></div>';
const notes = { sections: { notes: { list: "grid" } } };

test.each([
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
