import { afterEach, expect, test } from "vitest";
import { LOOKS } from "../../../gatsby-theme-md-blog/node/looks/index.js";
import { layOutGrid } from "../../../gatsby-theme-md-blog/src/internal/grid-layout";
import { look } from "../../../gatsby-theme-md-blog/src/internal/look";

const { fullRows } = LOOKS.magazine;
const posts = (count, coverImage = null) => Array.from({ length: count }, () => ({ coverImage }));
const widths = ({ cards }) => cards.map(({ sizes }) => parseInt(sizes.split(", ").at(-1)));

afterEach(() => void delete look.fullRows);

test("in a plain grid, only a post with a cover leads", () => {
  expect(widths(layOutGrid(posts(3, {}), "wide", true))).toEqual([652, 347, 347]);
  expect(widths(layOutGrid(posts(3), "wide", true))).toEqual([347, 347, 347]);
  expect(widths(layOutGrid(posts(2, {}), "narrow", true))).toEqual([219, 219]);
});

test.each([true, false])("the magazine's covers fill each row, for any number of posts (lead: %s)", (lead) => {
  look.fullRows = fullRows;
  for (let count = 1; count <= 30; count++) {
    const { cards } = layOutGrid(posts(count), "wide", lead);
    expect(cards[0].featured).toBe(lead || count === 1);
    let left = fullRows.width;
    for (const width of widths({ cards: cards.filter(({ featured }) => !featured) })) {
      expect(width).toBeLessThanOrEqual(left + 2);
      left = left - width > 2 ? left - width - fullRows.gap : fullRows.width;
    }
    expect(left, `${count} posts`).toBe(fullRows.width);
  }
});
