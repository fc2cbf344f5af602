import fc from "fast-check";
import { remark } from "remark";
import remarkGfm from "remark-gfm";
import { expect, it } from "vitest";
import { longParagraphs } from "../../../gatsby-theme-md-blog/node/markdown/parser/long-paragraphs.js";
import { markdownSite } from "../../support/markdown.js";
import { renderFile } from "./render-file.js";

const runs = (numRuns: number) => ({ seed: 12, numRuns: numRuns * Number(process.env.FUZZ ?? 1) });
const textsOf = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces, " ", "\n", "a"), { maxLength, size: "max" }).map((parts) => parts.join(""));

/** Sound markup with a few parts cut out, repeated or put in. */
const mutationsOf = (samples: string[], pieces: string[]) =>
  fc
    .tuple(
      fc.constantFrom(...samples),
      fc.array(fc.tuple(fc.nat(80), fc.integer({ min: -4, max: 4 }), textsOf(pieces, 2)), { maxLength: 3 }),
    )
    .map(([sample, changes]) =>
      changes.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(Math.max(at + cut, 0)), sample),
    );

const site = await markdownSite({ options: { markdown: { smartPunctuation: true } } });

it("the linear ways of reading a long paragraph give the library's tree", () => {
  const usual = remark().use(remarkGfm);
  const linear = remark().data("micromarkExtensions", [longParagraphs.tokens!]).use(remarkGfm);
  const texts = textsOf("* ** *** _ __ . [ ] ](b) ![ ` \\ <!-- --> <? ?> <!A > <b> ~~ &amp; &".split(" "), 16);
  fc.assert(
    fc.property(texts, (text) => void expect(linear.parse(`x ${text}`)).toEqual(usual.parse(`x ${text}`))),
    runs(500),
  );
});

it("double tildes pair as in the library", () => {
  const usual = remark().use(remarkGfm);
  const texts = textsOf("~~a ~~. a~~b * ** [ ](b)".split(" "), 12);
  fc.assert(
    fc.property(texts, (text) => void expect(site.plugins.parse(text)).toEqual(usual.parse(text))),
    runs(200),
  );
});

const MARKS = [
  ..."$ $$ \\ ^[ [^ ] [ ]: | |- ~ ~~ ** ` > - \" ' : 中 ， https://a.b www. { } 😀".split(" "),
  "\t",
  "\n\n",
];
const MARKDOWN = [
  "| $|a|$ | b |\n| - | - |\n| $|c|$ | ~d~ |",
  "> a^[b [c](d) `]`\n> e] and[^f g]\n\n[^f g]: h",
  "- $$a\n  b$$\n- $c$ 见https://a.b/c，**「d」**e",
];

it("no input makes the theme's tokenizers throw, or lose the text around it", () => {
  const middles = fc.oneof(textsOf(MARKS, 14), mutationsOf(MARKDOWN, MARKS));
  fc.assert(
    fc.property(middles, (middle) => {
      expect(JSON.stringify(site.plugins.parse(`Before\n\n${middle}\n\nAfter`))).toMatch(/Before.*After/);
    }),
    runs(1000),
  );
});

const TAG_PARTS = [
  ..."{% %} {{ }} {{< >}} {{% {: } / \" ' = | [caption ] raw endraw figure gist include".split(" "),
  "\n\n",
];
const TAGS = [
  '{{< figure src="a.png" caption="A" >}} {{< youtube abc >}}',
  "{% highlight js linenos %}\na\n{% endhighlight %}",
  '{% raw %}{{ a }}{% endraw %} [b]({{ "/c" | relative_url }}){: .d}',
  '[caption width="3"]<img src="a.png"> b[/caption] {% post_link a b %}',
  '> <div markdown="1"><p markdown="span">*a*</p>\n> b\n> </div>',
];

it("no input makes the reader of template tags throw, or lose the text around it", { timeout: 300_000 }, async () => {
  const middles = fc.oneof(textsOf(TAG_PARTS, 12), mutationsOf(TAGS, TAG_PARTS));
  await fc.assert(
    fc.asyncProperty(middles, async (middle) => {
      // A tag that is never closed hides what follows in any Markdown, so the last paragraph closes it.
      const { html, problems } = await renderFile(site, `Before\n\n${middle}\n\n<i title='"'>"'></i>\n\nAfter`);
      expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
      expect(html).toMatch(/Before[^]*After/);
    }),
    runs(150),
  );
});
