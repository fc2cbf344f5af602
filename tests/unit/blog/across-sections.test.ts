import path from "node:path";
import { expect, test } from "vitest";
import { findRelations } from "../../../gatsby-theme-md-blog/node/blog/relations.js";
import { runOn } from "../../support/pipeline.js";
import { post } from "../content/support.js";
import { dated, site } from "./site.js";

const sections = { notes: { list: "full" }, work: { contentPath: "content/far/cv" } };

async function built(files) {
  const { run, entries } = await runOn(site(files, { sections, intros: true }));
  const named = (name) => entries.find(({ entry }) => entry.file.endsWith(path.normalize(name)));
  return { run, entries, named };
}

test("wikilinks, embeds, files and backlinks cross sections", async () => {
  const { run, entries, named } = await built({
    "posts/a.md": dated("a", 1, "", "[[job]] [[plan.pdf]]\n\n![[brief]]"),
    "notes/brief.md": post("date: 2020-01-02", "Briefly, [[job]]. [CV](../far/cv/plan.pdf)"),
    "far/cv/job.md": dated("job", 3),
    "far/cv/plan.pdf": "A plan.",
  });
  expect(await named("a.md").html()).toMatch(/href="\/work\/job\/".*href="\/[^"]+\/plan\.pdf".*Briefly/s);
  expect(run.problems).toEqual([]);
  const references = entries.map(({ checked }) => checked);
  const { backlinks } = findRelations(run.blog, references).get(named("job.md").entry);
  expect(backlinks.map((entry) => entry.path)).toEqual(["/notes/brief/", "/a/"]);
});

test("only its path leads to an introduction", async () => {
  const { run, named } = await built({
    "posts/a.md": dated("a", 1, "tags: tea", "[[Tea]] [[Notes]] [[_index]] [[notes/_index]] [x](gone/_index.md)"),
    "posts/deep/er/still/b.md": dated("Tea", 2),
    "notes/_index.md": "Short things.",
    "pages/tags/tea/_index.md": "# Tea\n\nLeaves.",
  });
  expect((await named("a.md").html()).match(/(?<=href=")\/[^"]*/g)).toEqual(["/b/", "/notes/"]);
  expect(run.problems.map(({ kind }) => kind)).not.toContain("ambiguous-wikilink");
});
