import { describe, expect, test } from "vitest";
import { renderPost } from "./render-post.js";

const r = String.raw;
const withMath = (math: object) => ({ options: { markdown: { math } } });
const numbers = ({ texts }) =>
  texts(".katex-html .tag")
    .join("")
    .match(/\(.*?\)/g);

describe("numbers", () => {
  test.each([
    [r`\begin{equation}a\end{equation}`, ["(1)"]],
    [r`\begin{equation*}a\end{equation*}`, null],
    [r`a \label{x}`, ["(1)"]],
    [r`\begin{align}a&=b\\[2pt] c&=d\nonumber\\ e&=\begin{cases}1\\2\end{cases}\\ \end{align}`, ["(1)", "(2)"]],
    [r`\begin{equation}\begin{split}a\\b\end{split}\label{x}\end{equation}`, ["(1)"]],
    [r`\begin{gather}a\tag{A}\\ \sum_{\substack{i\\j}} % \label{no}` + "\n" + r`\end{gather}`, ["(A)", "(1)"]],
  ])("%s", async (tex, expected) => {
    const post = await renderPost(`$$\n${tex}\n$$`);
    expect(numbers(post)).toEqual(expected);
    expect(post.all(".eqn-num")).toEqual([]);
    expect(post.texts("annotation")).toEqual([tex.replace(r`% \label{no}`, "%")]);
    expect(post.problems).toEqual([]);
  });

  test("references are links, forward too, in maths and in prose but not in code", async () => {
    const align = r`\begin{align}a\label{eq:a}\\b\label{b c}\\c\tag{*}\label{top}\end{align}`;
    const body = r`$\eqref{eq:a}$, \ref{b c}, $x \eqref{top}$, ${"`\\ref{b}`"}` + `\n\n# Top\n\n$$${align}$$`;
    const { all, texts, collected, problems } = await renderPost(body);
    expect(texts("p a")).toEqual(["(1)", "2", "(*)"]);
    const ids = all("p a").map(({ properties }) => properties.href.slice(1));
    expect(ids).toEqual(["eq:a", "b-c", "eq-top"]);
    expect(all(".katex-display[id], .katex-display [id]").map(({ properties }) => properties.id)).toEqual(ids);
    expect(collected.ids).toEqual(["top", ...ids]);
    expect(problems).toEqual([]);
  });

  test("an unknown label and a repeated one are warnings", async () => {
    const { texts, problems, lineOf } = await renderPost(
      r`$$a\label{mass}$$` + "\n\n" + r`$$b\label{mass}$$` + "\n\n" + r`$\eqref{mas}$`,
    );
    expect(texts("p")).toEqual(["(??)"]);
    expect(problems).toMatchObject([
      { kind: "duplicate-label", line: lineOf(3) },
      { kind: "unknown-label", line: lineOf(5), fix: "Did you mean mass?" },
    ]);
  });
});

test("commands: the site's, the post's, redefined, and chemistry", async () => {
  const body =
    r`$$\newcommand{\R}[1]{r#1}\DeclareMathOperator{\tr}{tr}$$` +
    "\n\n" +
    r`$\R2$ $\newcommand\R{s}\R$ $\tr$ $\mine\ours$ $\ce{H2O}$`;
  const { texts, all, problems } = await renderPost(body, withMath({ macros: { "\\mine": "m", ours: "o" } }));
  expect(texts(".katex-html").map((text) => text.replace(/\W/g, ""))).toEqual([
    "r2",
    "s",
    "tr",
    "mo",
    expect.stringMatching(/^H.?2O$/),
  ]);
  expect([all(".katex-display"), problems]).toEqual([[], []]);
});

describe("brackets", () => {
  test.each([
    [r`so \(a_1 * b_2 *\) and \[c\] too`, ["a_1 * b_2 *"], ["c"]],
    ["So:\n\\[\na\n- b \\\\[2pt]\n\\]\nafter", [], ["a\n- b \\\\[2pt]"]],
    ["> \\[ a\n> b \\]", [], ["a\nb"]],
    ["\\(a\nb\\) and \\( alone", ["a\nb"], []],
    ["\\[ open\n\n- \\(a\\)", ["a"], []],
    ["\\begin{equation}\na\n=\nb\n\\end{equation}", [], ["\\begin{equation}\na\n=\nb\n\\end{equation}"]],
    [r`${"`\\(a\\)`"} \\(b\\) \*c`, [], []],
  ])("%j", async (body, inline, display) => {
    const { texts, problems } = await renderPost(body, withMath({ brackets: true }));
    expect(texts(":not(.katex-display) > .katex annotation")).toEqual(inline);
    expect(texts(".katex-display annotation")).toEqual(display);
    expect(problems).toEqual([]);
  });

  test.each([
    [r`so \(x^2\) and \(\alpha\)`, 1],
    ["\\[\n\\sum_i x_i\n\\]", 1],
    [r`\begin{align}a\end{align}`, 1],
    [r`file\(s\) \(see my\_file\) \[1\] \(C:\\Users\) ${"`\\(x^2\\)`"}`, 0],
  ])("off, %j gives %i hints", async (body, count) => {
    const { collected } = await renderPost(body);
    expect(collected.problems.filter(({ kind }) => kind === "bracket-math")).toHaveLength(count);
  });
});
