import { expect, test } from "vitest";
import { readExportDate } from "../../../gatsby-theme-md-blog/node/import/export-date.js";

test.each([
  ["2019-09-21T14:51:00", "2019-09-21T14:51:00"],
  ["2019-09-21T23:30:00.1234567-04:00", "2019-09-21T23:30:00.1234567-04:00"],
  ["9/21/2019 2:51:00 PM", "9/21/2019 2:51:00 PM"],
  ["/Date(1569123000000-0400)/", "2019-09-21T23:30:00-04:00"],
  ["1569077460", "2019-09-21T14:51:00Z"],
  ["1569077460000", "2019-09-21T14:51:00Z"],
])("%s", (text, written) => expect(readExportDate(text)).toMatchObject({ written, day: "2019-09-21" }));

test.each(["03/04/2020", "2020-02-31", "0001-01-01T00:00:00", "14:51:00.1234", "2019", "soon"])(
  "%s is refused",
  (text) => {
    expect(() => readExportDate(text)).toThrow(`its date "${text}"`);
  },
);
