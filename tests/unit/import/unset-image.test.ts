import { expect, test } from "vitest";
import { KENTICO_FIELDS } from "../../../gatsby-theme-md-blog/node/import/fields.js";
import { readJsonRecords } from "../../../gatsby-theme-md-blog/node/import/sources/json-records.js";

test("Kentico's GUID of zeros is no image", () => {
  const record = { BlogPostTitle: "A", BlogPostBody: "", BlogPostTeaser: "00000000-0000-0000-0000-000000000000" };
  expect(readJsonRecords([record], KENTICO_FIELDS, new Date()).posts).toMatchObject([{ teaserImage: undefined }]);
});
