import { describe, expect, test } from "vitest";
import { post, read, readOne } from "../content/support.js";

const config = { siteMetadata: { siteUrl: "https://example.com" } };
const FENCE = "```";

function translates(cases: [string, string][]) {
  test.each(cases)("%j", async (written, body) => {
    const { entry, report } = await readOne(written, { config });
    expect([entry.body, report]).toEqual([body, []]);
    expect(entry.bodyLines).toHaveLength(body.split("\n").length);
  });
}

describe("Jekyll", () => {
  translates([
    ["{% highlight ruby %}\nputs `a` {{ b }}\n{% endhighlight %}", "```ruby\nputs `a` {{ b }}\n```"],
    ['{%- highlight js linenos mark_lines="1 3" -%}\na\n{%- endhighlight -%}', "```js {1,3} showLineNumbers\na\n```"],
    ["{% highlight md %}\n```\n{% raw %}{% if %}{% endraw %}\n{% endhighlight %}", "````md\n```\n{% if %}\n````"],
    ["Run {% highlight sh %}ls{% endhighlight %} now.", "Run \n\n```sh\nls\n```\n\nnow."],
    ["<div>\n{% highlight sh %}\nls\n{% endhighlight %}\n</div>", "<div>\n\n```sh\nls\n```\n\n</div>"],
    [
      "1. Run\n\n   {% highlight sh %}\n   ls\n   {% endhighlight %}\n\n2. Go",
      "1. Run\n\n   ```sh\n   ls\n   ```\n\n2. Go",
    ],
    ["- {% highlight sh %}\nls\n  cd\n{% endhighlight %}", "- ```sh\n  ls\n    cd\n  ```"],
    ["> {% highlight sh %}\n> ls\n> {% endhighlight %}", "> ```sh\n> ls\n> ```"],
    ["{% raw %}{% if a %} {{ site.url }}{% endraw %}", "{% if a %} {{ site.url }}"],
    ["{% raw %}\n```\n{{ a }}\n```\n{% endraw %}\n{{ site.baseurl }}/x", "```\n{{ a }}\n```\n\n/x"],
    ["A{% comment %} secret `\n\n```\n{% endcomment %}B", "AB"],
    ["[a]({% post_url 2019-01-01-b %}#c)", "[a](@/2019-01-01-b#c)"],
    ["[a]({{ site.baseurl }}/{% post_url /x/2019-01-01-b %})", "[a](@/x/2019-01-01-b)"],
    ["[a]({{site.url}}{{site.baseurl}}{% link _posts/my b.md %})", "[a](@/_posts/my%20b.md)"],
    ["[a]({% link assets/a.pdf %})", "[a](/assets/a.pdf)"],
    ["![a]({{ site.url }}/{{ site.baseurl }}/a.png) [b]({{ site.baseurl }})", "![a](/a.png) [b](/)"],
    ['<img src="{{ site.baseurl }}a.png">', '<img src="/a.png">'],
    ["[a]: {{ site.url }}/a/", "[a]: /a/"],
    ["See {{ site.url }}/a/.", "See https://example.com/a/."],
    ["![a]({{ 'a b.png' | relative_url }}) [b]({{ \"/b/\" | absolute_url }})", "![a](/a%20b.png) [b](/b/)"],
    ['![a]({{ "/a.png" | prepend: site.baseurl | prepend: site.url }})', "![a](/a.png)"],
    ['Write {{ "{{" }} a }}.', "Write {{ a }}."],
    ["Look:\n{% gist ada/123 a.rb %}\nNice.", "Look:\n\n`gist:ada/123#a.rb`\n\nNice."],
    ["{% gist 123 %}", "`gist:123`"],
  ]);
});

describe("kramdown", () => {
  translates([
    ["Text\n{: .note}", "Text\n{.note}"],
    ["[a](b){:target='_blank'}{:.x.y} *c*{: #d }", '[a](b){.x .y target="_blank"} *c*{#d}'],
    ['![a](b){: width="50%" :}', '![a](b){width="50%"}'],
    ["Intro\n\n{: .note }\n> One\n> two\n\nEnd", "Intro\n\n\n> One\n> two\n{.note}\n\nEnd"],
    ["Intro\n\n* TOC\n{:toc}\n\nEnd", "Intro\n\n\n\nEnd"],
    ["A{::comment}secret{:/comment}B", "AB"],
    ["A hash is {:a => 1}.", "A hash is {:a => 1}."],
  ]);
});

describe("Hugo", () => {
  const iframe =
    '<iframe src="https://www.youtube.com/embed/a-1" title="YouTube video" width="560" height="315" allowfullscreen></iframe>';
  translates([
    [
      '{{< figure src="a.png" alt="1 \\"&" width=300 >}}',
      '<figure>\n<img src="a.png" alt="1 &quot;&amp;" width="300">\n</figure>',
    ],
    [
      '{{% figure\n  src="a.png" link="/b" class="c" title="T" caption=`*C*` attr="Ada" attrlink="/ada" %}}',
      '<figure class="c">\n<a href="/b"><img src="a.png" alt="*C*"></a>\n<figcaption>\n\n**T** *C* [Ada](/ada)\n\n</figcaption>\n</figure>',
    ],
    ['{{<img src="a.png"/>}}', '<figure>\n<img src="a.png" alt="">\n</figure>'],
    [
      '[a]({{< ref "/post/b.md#c" >}}) [d]({{% relref path="../e" %}}) [f]({{<ref "#g">}})',
      "[a](@/post/b.md#c) [d](@/e) [f](#g)",
    ],
    ["[a]({{<ref post/b.md>}})", "[a](@/post/b.md)"],
    [
      '{{< highlight go "linenos=table,hl_lines=2 4-5,linenostart=9" >}}\na\n{{< / highlight >}}',
      "```go {2,4-5} showLineNumbers{9}\na\n```",
    ],
    ['A {{< highlight go "hl_inline=true" >}}a<b{{< /highlight >}}.', "A <code>a&lt;b</code>."],
    ["{{< youtube a-1 >}}", iframe],
    ['{{< youtube id="a-1" >}}', iframe],
    ['{{< gist ada 123 "a.go" >}}', "`gist:ada/123#a.go`"],
    ["Write {{</* a */>}}.", "Write &#123;&#123;&lt; a &gt;&#125;&#125;."],
  ]);
});

describe("Hexo", () => {
  translates([
    ["{% asset_img a.png %}", "![](a.png)"],
    ["{% asset_img a.png The [old] tram %}", '![The &#91;old&#93; tram](a.png "The &#91;old&#93; tram")'],
    [
      '{% asset_img wide "my a.png" 300 200 "Title \'Alt\'" %}',
      '![Alt](my%20a.png "Title"){.wide width="300" height="200"}',
    ],
    ['{% img /a.png "Title" "Alt" %}', '![Alt](/a.png "Title")'],
    ["<center>{% asset_img a.png %}</center>", '<center><img src="a.png" alt=""></center>'],
    ["[a]({% asset_path a.pdf %}) {% asset_link a.zip The code %}", "[a](a.pdf) [The code](a.zip)"],
    [
      "{% post_link b 'Read <this>' %} {% post_link b '<b>it</b>' false %}",
      "[Read &lt;this&gt;](@/b) [<b>it</b>](@/b)",
    ],
    ["{% link The docs https://example.org/?a=b %}", "[The docs](https://example.org/?a=b)"],
    ["{% codeblock My list lang:js mark:1,3-4 %}\na\n{% endcodeblock %}", '```js title="My list" {1,3-4}\na\n```'],
    ["{% codeblock a.py https://example.org Source %}\na\n{% endcodeblock %}", '```py title="a.py"\na\n```'],
  ]);

  test("post_link shows the title of its post, but never a draft's", async () => {
    const { entry } = await read({
      "2020-01-03-a.md": "{% post_link b %} {% post_link secret %}",
      "x/b.md": post("title: The *B*\ndate: 2020-01-01"),
      "secret.md": post("title: Surprise\ndraft: true"),
    });
    expect(entry.body).toBe("[The &#42;B&#42;](@/b) [secret](@/secret)");
  });
});

describe("WordPress", () => {
  const caption = "<figcaption>\n\nA tram\n\n</figcaption>\n</figure>";
  translates([
    [
      '[caption id="a" align="alignleft" width="300"]<a href="b"><img src="{{ site.url }}/a.png" /></a> A tram[/caption]',
      `<figure class="md-blog-image" data-align="left" data-width="300" style="width:300px">\n<a href="b"><img src="/a.png" /></a>\n${caption}`,
    ],
    [
      '\\[caption caption="A tram"\\][![a](a.png)](b)\\[/caption\\]',
      `<figure class="md-blog-image">\n\n[![a](a.png)](b)\n\n${caption}`,
    ],
    ["A [caption](link) and a [caption].", "A [caption](link) and a [caption]."],
  ]);
});

describe("what stays as typed", () => {
  const tag = "{% gist 1 %} {{< a >}} {{ site.url }} {: .a}";
  translates(
    [
      `${FENCE}\n${tag}\n${FENCE}`,
      `~~~~\n~~~\n${tag}`,
      `- a\n\n  ${FENCE}\n\n  ${tag}\n  ${FENCE}`,
      `> ${FENCE}\n> ${tag}\n> ${FENCE}`,
      `A\n\n    ${tag}\n\n\t${tag}`,
      `\`${tag}\` and \`\` \` \n${tag}\`\``,
      `<pre>\n\n${tag}</pre> <code>${tag}</code>`,
      "{{ name }} {{ page.title | upcase }} \\{% a %} 100{% of it",
    ].map((text) => [text, text]),
  );

  translates([
    ["- a\n\n    ![a]({{ site.url }}/a.png)", "- a\n\n    ![a](/a.png)"],
    ["A lone `\n\n[a]({{ site.url }}/a) `", "A lone `\n\n[a](/a) `"],
    ["> ```\n> a\n\n[a]({{ site.url }}/a)", "> ```\n> a\n\n[a](/a)"],
  ]);
});

test("other tags are dropped, their text is kept, and each name has one warning", async () => {
  const { entries, problems, report } = await read({
    "2020-01-02-a.md": post("title: A", 'One\n{% note info %}kept{% endnote %} {{% tip a="b" %}}too{{% /tip %}}'),
    "2020-01-01-b.md": post("title: B", "{% note %}x{% endnote %}{% quote(a=1) %}y{% end %}"),
  });
  expect(entries.map(({ body }) => body)).toEqual(["One\nkept too", "xy"]);
  expect(report).toEqual(
    ["2020-01-01-b.md:4", "2020-01-01-b.md:4", "2020-01-02-a.md:5"].map(
      (place) => `warning unknown-template-tag ${place}`,
    ),
  );
  expect(problems[0]!.message).toBe("the template tag {% note %} is left out: 2 uses, the first here");
});

test("each line keeps its place in the file", async () => {
  const lines = [
    "L4",
    "{% comment %}",
    "x",
    "{% endcomment %}",
    "L8 {% gist 1 %} L8",
    '{{< figure src="a"',
    'caption="b" >}}',
    "L11",
    "{% highlight js %}",
    "L13",
    "{% endhighlight %}",
    "L15",
  ];
  const { entry } = await readOne(post("title: A", lines.join("\n")));
  const marked = entry.body
    .split("\n")
    .flatMap((line, index) => (/^L\d/.test(line) ? [`${line.trim()}=${entry.bodyLines[index]}`] : []));
  expect(marked).toEqual(["L4=4", "L8=8", "L8=8", "L11=11", "L13=13", "L15=15"]);
});
