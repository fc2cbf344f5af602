import path from "node:path";
import { expect, test, vi } from "vitest";
import { runInBackground } from "../../gatsby-theme-md-blog/node/background/jobs.js";
import { pageLanguages } from "../../gatsby-theme-md-blog/node/pipeline/page-languages.js";
import { runOn } from "../support/pipeline.js";
import { site } from "../unit/blog/site.js";

// The mock reads the words of each card. It needs a process of its own, which a unit test does not have.
vi.mock("../../gatsby-theme-md-blog/node/background/jobs.js");

test("a section, an introduction and a note each have a card that names them", async () => {
  const files = {
    "posts/_index.md": "Hello.",
    "notes/_index.md": "---\ndescription: Short things\n---\nHello.",
    "notes/a.md": "---\ndate: 2020-01-02\n---\nTea is **ready**.",
  };
  const sections = { notes: { list: "full" }, work: { description: "What I made" } };
  const { run } = await runOn(site(files, { title: "Blog", sections, intros: true, socialCards: {} }));
  const languageOf = pageLanguages(run, []);
  await run.cards.finish();

  const { cards } = await vi.mocked(runInBackground).mock.calls[0][1]();
  expect(cards.map(({ card }) => [card.heading, card.title, card.footer].join("|")).sort()).toEqual([
    "Blog|Notes|Short things",
    "Blog|Tea is ready.|January 2, 2020",
    "Blog|Work|What I made",
    "example.com|Blog|",
  ]);
  const drawn = cards.find(({ card }) => card.title === "Work").file;
  expect(languageOf("/work/").site.shareImage.src).toContain(path.basename(drawn));
});
