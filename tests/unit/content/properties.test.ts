import fc from "fast-check";
import { remark } from "remark";
import { visit } from "unist-util-visit";
import { expect, test } from "vitest";
import { planSite } from "../../../gatsby-theme-md-blog/node/blog/site-plan.js";
import { readContent } from "../../../gatsby-theme-md-blog/node/content/read-content.js";
import { scanProse } from "../../../gatsby-theme-md-blog/node/scanning/scan.js";
import { tempSite, writeFiles } from "../../support/folders.js";
import { NOW, post } from "./support.js";

const settings = tempSite();
const anyText = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(..."cC#+./- %2\\é日🚀İß") }),
);
const joined = (pieces: string[]) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: "max" }).map((all) => all.join(""));

async function readFiles(files: Record<string, string | Uint8Array>) {
  writeFiles(settings.contentPath, files);
  const content = await readContent(settings, { now: NOW, showUnpublished: true });
  planSite(content, settings);
  return content;
}

function expectWritable(path: string) {
  expect(path).toMatch(/^\/[^<>:"\\|?*#%\p{Cc}]*$/u);
  expect(path).not.toMatch(/\/\/|[. ](\/|$)|\/(con|prn|aux|nul)(\/|\.|$)/i);
  expect(path.isWellFormed()).toBe(true);
  for (const segment of path.split("/")) expect(Buffer.byteLength(segment)).toBeLessThanOrEqual(255);
}

test("any bytes give a post or a problem that was foreseen", async () => {
  const data = joined([
    "\n",
    "\n",
    "title",
    "date",
    "tags",
    "slug",
    "cover",
    ": ",
    " = ",
    "- ",
    "  ",
    "[",
    "]",
    "{",
    "}",
    '"',
    "'",
    "&a ",
    "*a",
    "<<",
    "? ",
    "!!",
    "2020-01-02",
    ",",
    "|",
    "/",
    "x",
  ]);
  const tags = joined([
    "\n",
    "\n\n",
    "> ",
    "- ",
    "\t",
    "`",
    "```",
    "a",
    "# ",
    "{% raw %}",
    "{% endraw %}",
    "{% highlight a %}",
    "{% endhighlight %}",
    "{% gist 1 %}",
    "{% post_link a %}",
    "/{% post_url a %}",
    "{{< figure a >}}",
    "{{ site.url }}",
    "{: .a}",
    "{:toc}",
    "[caption]",
    "[/caption]",
    "{%",
    "%}",
  ]);
  const fenced = fc
    .tuple(fc.constantFrom("---", "+++", ";;;", ""), data, tags)
    .map(([fence, head, body]) => `${fence}\n${head}\n${fence}\n${body}`);
  await fc.assert(
    fc.asyncProperty(fc.oneof(fc.uint8Array({ size: "medium" }), fenced, tags), async (content) => {
      const { entries, problems } = await readFiles({ "a.md": content });
      expect(entries.length + problems.length).toBeGreaterThan(0);
      expect(problems.filter(({ kind }) => kind === "unreadable-file")).toEqual([]);
      for (const { title, path, body, bodyLines } of entries) {
        expectWritable(path);
        expect(title + body).not.toMatch(/[^\P{Cc}\t\n]/u);
        expect(bodyLines).toHaveLength(body.split("\n").length);
        expect(bodyLines).toEqual(bodyLines.toSorted((a, b) => a - b));
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("distinct tags get distinct URLs that any system can write", async () => {
  await fc.assert(
    fc.asyncProperty(fc.array(anyText, { maxLength: 20 }), async (tags) => {
      const { entries, terms } = await readFiles({ "a.md": post(JSON.stringify({ title: "A", tags })) });
      expect(terms.map(({ name }) => name).sort()).toEqual(entries[0]!.tags.toSorted());
      expect(new Set(terms.map(({ path }) => path.normalize().toLowerCase())).size).toBe(terms.length);
      for (const { path } of terms) {
        expectWritable(path);
        expect(path).toMatch(/^\/tags\/[^/]+\/$/);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("whatever URLs posts ask for, each gets its own within the site", async () => {
  const asked = fc.dictionary(fc.constantFrom("slug", "path", "aliases"), anyText);
  await fc.assert(
    fc.asyncProperty(asked, asked, async (a, b) => {
      const { entries } = await readFiles({ "a.md": post(JSON.stringify(a)), "x/a.md": post(JSON.stringify(b)) });
      const paths = entries.flatMap(({ path, aliases }) => [path, ...aliases]);
      paths.forEach(expectWritable);
      expect(new Set(["/", ...paths]).size).toBe(paths.length + 1);
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("the quick scan takes for code just what remark does", () => {
  const line = fc.tuple(
    fc.constantFrom("", "", "  ", "    ", "\t", "> ", "- ", "1. ", "> - ", "  - "),
    fc.constantFrom("", "@", "@", "a `@` @", "```", "~~~", "# @"),
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 8 }), (lines) => {
      const text = lines.map(([start, rest]) => (rest ? start + rest : "")).join("\n");
      let [scanned, parsed] = [0, 0];
      scanProse(text, { pattern: "@", onMatch: () => void scanned++ });
      visit(
        remark().parse(text),
        "text",
        ({ value }: { value: string }) => void (parsed += value.split("@").length - 1),
      );
      expect(scanned).toBe(parsed);
    }),
    { seed: 1, numRuns: 500 },
  );
});
