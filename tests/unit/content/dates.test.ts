import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { DATED, post, read, readOne } from "./support.js";

// A zone a day ahead of most, which must never show.
beforeAll(() => void vi.stubEnv("TZ", "Pacific/Kiritimati"));
afterAll(() => void vi.unstubAllEnvs());

const inNewYork = { timeZone: "America/New_York" };

test.each([
  ...[
    "2019-09-21",
    "2019-9-21",
    "2019/09/21",
    "2019.09.21",
    "20190921",
    "2019年9月21日",
    "21/09/2019",
    "9/21/2019",
  ].map((text) => [text, "2019-09-21T04:00", "2019-09-21"]),
  ...["Sep 21, 2019", "Sept. 21st 2019", "21 September 2019", "Saturday, 21 September 2019"].map((text) => [
    text,
    "2019-09-21T04:00",
    "2019-09-21",
  ]),
  ["2019-1-1", "2019-01-01T05:00", "2019-01-01"],
  ["2019-09-21 14:51", "2019-09-21T18:51", "2019-09-21"],
  ["2019-09-21 9:5:00", "2019-09-21T13:05", "2019-09-21"],
  ["2019-09-21T23:30:00.000000", "2019-09-22T03:30", "2019-09-21"],
  ["Sep 21, 2019 at 11:30 PM", "2019-09-22T03:30", "2019-09-21"],
  ["Sep 21, 2019 12:10 am", "2019-09-21T04:10", "2019-09-21"],
  ["2019-09-21 23:30:00 -0700", "2019-09-22T06:30", "2019-09-21"],
  ["2019-09-21T00:30:00+10:00", "2019-09-20T14:30", "2019-09-21"],
  ["2019-09-21T00:30:00+00:00", "2019-09-21T00:30", "2019-09-21"],
  ["2019-09-21 00:30 +0530", "2019-09-20T19:00", "2019-09-21"],
  ["2019-09-21 -0800", "2019-09-21T08:00", "2019-09-21"],
  ["2019-09-21 23:30:00 -0700 PDT", "2019-09-22T06:30", "2019-09-21"],
  ["Sat, 21 Sep 2019 23:30:00 PDT", "2019-09-22T06:30", "2019-09-21"],
  ["Sat Sep 21 2019 00:30:00 GMT+0200 (CEST)", "2019-09-20T22:30", "2019-09-21"],
  ["Sat Sep 21 23:30:00 PDT 2019", "2019-09-22T06:30", "2019-09-21"],
  ["2019-09-21T01:00:00Z", "2019-09-21T01:00", "2019-09-20"],
  ["1569027600", "2019-09-21T01:00", "2019-09-20"],
  ["20190921T010000Z", "2019-09-21T01:00", "2019-09-20"],
  ["Sat, 21 Sep 2019 01:00:00 GMT", "2019-09-21T01:00", "2019-09-20"],
])("%s is %s UTC, and shows as %s", async (written, instant, day) => {
  const { entry, report } = await readOne(post(`date: ${written}`), {
    ...inNewYork,
    permalink: "/:year-:month-:day/:slug/",
  });
  expect([entry.date, entry.path, report]).toEqual([{ instant: `${instant}:00.000Z`, day }, `/${day}/a/`, []]);
});

test.each([
  ["2019-09-21", "2019-09-21T04:00:00.000Z"],
  ["2019-09-21 23:30:00", "2019-09-22T03:30:00.000Z"],
  ["2019-09-21T23:30:00-07:00", "2019-09-22T06:30:00.000Z"],
])("TOML's %s keeps its day", async (written, instant) => {
  expect((await readOne(`+++\ndate = ${written}\n+++`, inNewYork)).entry.date).toEqual({ instant, day: "2019-09-21" });
});

test.each([
  [post("date: 03/04/2020"), "ambiguous"],
  [post("date: 2020-02-31"), "not in the calendar"],
  ["+++\ndate = 2020-02-31\n+++\nText.", "not in the calendar"],
  [post("date: 2020-02-31 10:00"), "not in the calendar"],
  [post("date: someday 2"), "not a date"],
  [post("date: 2020"), "not a date"],
  [post("date: { a: 1 }"), "not a date"],
])("%j yields to the file's name, or is an error", async (text, cause) => {
  const { entries, report, problems } = await read({ [DATED]: text, "b.md": text });
  expect(entries.map(({ date }) => date?.day)).toEqual(["2020-01-02"]);
  expect(report).toEqual([`warning invalid-date ${DATED}:2`, "error invalid-date b.md:2"]);
  for (const { message } of problems) expect(message).toContain(cause);
});

test.each([
  ["a.md", "publishDate: 2019-09-21"],
  ["a.md", "pubDate: 2019-09-21"],
  ["a.md", 'date: ""\npubDatetime: 2019-09-21'],
  ["2001-01-01-a.md", "pubDate: 2002-02-02\ndate: 2019-09-21"],
  ["2019-09-21---A.md", "title: A"],
  ["2019-9-21-a/index.md", "title: A"],
  ["2019/09/21/a.md", "title: A"],
  ["2019/09-21-a/index.md", "title: A"],
  ["2001-01-01-trip/2019-09-21-a.md", "title: A"],
  ["2001/01/2019-09-21-a.md", "title: A"],
  ["2019-09-21-notes-of-2001-01-01.md", "title: A"],
  ["20190921-a.md", "title: A"],
  ["a.md", "path: 2019/09/21/a"],
  ["a.md", "published: 2019-09-21"],
])("the date of %s with %j", async (name, frontMatter) => {
  expect(await read({ [name]: post(frontMatter) })).toMatchObject({
    entry: { date: { day: "2019-09-21" } },
    report: [],
  });
});

test.each(["2020-05-01", "2020-06-01"])("an update of %s, before the date, counts as the date", async (updated) => {
  const { entry } = await readOne(`---\ndate: 2020-06-01 14:00\nupdated: ${updated}\n---\nText.`);
  expect(entry.updated).toMatchObject({ instant: "2020-06-01T14:00:00.000Z", day: "2020-06-01" });
});

test.each(["updated", "lastmod", "last_modified_at", "dateModified"])("%s is the update", async (key) => {
  expect((await readOne(post(`${key}: 2021-03-04`))).entry.updated?.day).toBe("2021-03-04");
});

test.each(["2020-01-01 10:61", "2020-01-01T10:00 Mars"])("%s keeps its day, with a warning", async (written) => {
  const { entry, report } = await read({ "a.md": post(`date: ${written}`) });
  expect([entry.date?.day, report]).toEqual(["2020-01-01", ["warning invalid-date a.md:2"]]);
});

test("an update that is no date is left out, with a warning", async () => {
  expect(await readOne(post("updated: soon"))).toMatchObject({
    entry: { updated: undefined },
    report: [`warning invalid-date ${DATED}:2`],
  });
});

test("posts come newest first, then the undated with a warning, then pages", async () => {
  const { entries, report } = await read({
    "../pages/about.md": "Me.",
    "undated.md": "Text.",
    "east.md": post("date: 2020-01-02 01:00 +1000"),
    "west.md": post("date: 2020-01-01 23:00 -0800"),
    "part-2.md": post("date: 2019-01-01"),
    "part-10.md": post("date: 2019-01-01"),
  });
  expect(entries.map(({ slug }) => slug)).toEqual(["west", "east", "part-10", "part-2", "undated", "about"]);
  expect(entries[4]!.date).toBeUndefined();
  expect(report).toEqual(["warning missing-date undated.md:1"]);
});
