import type { ElementContent } from "hast";
import type { HighlighterCore, RegexEngine, ThemedToken } from "shiki/core";

const THEME = "md-blog";
const FOREGROUND = "var(--md-blog-code-foreground)";
/** Longer lines and blocks stay plain: they are data or minified, and a grammar can take minutes over them. */
const MAX_LINE_LENGTH = 1000;
const MAX_BLOCK_LENGTH = 200_000;

/** Names that Prism, Rouge and Chroma know, and file extensions, which Shiki does not. */
const ALIASES = new Map(
  Object.entries({
    "shell-session": "shellsession",
    "obj-c": "objective-c",
    objectivec: "objective-c",
    golang: "go",
    python3: "python",
    markup: "html",
    htm: "html",
    svg: "xml",
    patch: "diff",
    h: "c",
  }),
);

const FONT_STYLES = ["font-style:italic", "font-weight:bold", "text-decoration:underline"];

let engine: Promise<RegexEngine> | undefined;
const highlighters = new Map<string, Promise<HighlighterCore | undefined>>();

// Each language has a registry of its own on the one engine. In a shared one, grammars reach into each other once both
// are loaded (Markdown's fences, tagged templates), so a post's colours would depend on the posts before it.
async function createHighlighter(language: string): Promise<HighlighterCore | undefined> {
  const { bundledLanguages } = await import("shiki/langs");
  if (language !== "ansi" && !Object.hasOwn(bundledLanguages, language)) return undefined;
  const { createCssVariablesTheme, createHighlighterCore } = await import("shiki/core");
  // The JavaScript engine saves half a millisecond a block, but has no limit on backtracking, so it can hang a build.
  engine ??= import("shiki/engine/oniguruma").then((it) => it.createOnigurumaEngine(import("shiki/wasm")));
  return createHighlighterCore({
    engine,
    langs: language === "ansi" ? [] : [bundledLanguages[language as keyof typeof bundledLanguages]],
    themes: [createCssVariablesTheme({ name: THEME, variablePrefix: "--md-blog-code-" })],
    warnings: false,
  });
}

function styleOf({ color, fontStyle = 0 }: ThemedToken): string {
  const colour = color && color !== FOREGROUND ? [`color:${color}`] : [];
  return (fontStyle > 0 ? colour.concat(FONT_STYLES.filter((_, bit) => fontStyle & (1 << bit))) : colour).join(";");
}

/** As few spans as show the same: plain text needs none, and white space joins the run before it. */
function toNodes(tokens: ThemedToken[]): ElementContent[] {
  const runs: { value: string; style: string }[] = [];
  for (const token of tokens) {
    const style = styleOf(token);
    const last = runs.at(-1);
    if (last && (last.style === style || !token.content.trim())) last.value += token.content;
    else runs.push({ value: token.content, style });
  }
  return runs.map(({ value, style }) =>
    style
      ? { type: "element", tagName: "span", properties: { style }, children: [{ type: "text", value }] }
      : { type: "text", value },
  );
}

/** The content of each line. An unknown language is plain text. */
export async function highlight(lines: string[], name: string = ""): Promise<ElementContent[][]> {
  const lang = ALIASES.get(name.toLowerCase()) ?? name.toLowerCase();
  const code = lines.join("\n");
  const isWorthTrying = lang && code.length <= MAX_BLOCK_LENGTH;
  if (isWorthTrying && !highlighters.has(lang)) highlighters.set(lang, createHighlighter(lang));
  const highlighter = isWorthTrying && (await highlighters.get(lang));
  if (!highlighter) return lines.map((value) => [{ type: "text", value }]);
  // Shiki's time limit would make the colours depend on how busy the machine is.
  const limits = { tokenizeMaxLineLength: MAX_LINE_LENGTH, tokenizeTimeLimit: 0 };
  return highlighter.codeToTokensBase(code, { lang, theme: THEME, ...limits }).map(toNodes);
}
