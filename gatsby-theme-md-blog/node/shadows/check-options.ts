import fs from "node:fs";
import { withoutExtension } from "../fs/file-kinds.js";
import { THEME } from "../fs/theme-name.js";
import { editionsOf, isMultilingual } from "../options/editions.js";
import { listStyleOf } from "../options/sections.js";
import type { Settings } from "../options/settings.js";
import type { Report } from "../problems/problem.js";

/** An option that a shadow may have been written without. */
interface Need {
  isSet: boolean;
  /** Completes "this shadow …". */
  loss: string;
  /** The files that serve the option, and what a shadow of each must then have in its source. */
  mentions: Record<string, Pick<RegExp, "test">>;
  /** Makes it a warning of this kind, and not a hint. */
  warning?: string;
}

// Not `style={{…}}` or `style="…"`, which any component may have.
const STYLE = /\bstyle\b(?!=(\{\{|"))/;
const HEADER = /\bHeader\b/;

/** The one table of such options. A new option that a released component would ignore gets a row. */
function needsOf(settings: Settings, shadowed: string[]): Need[] {
  const sections = Object.keys(settings.sections);
  const everyLanguage = [settings, ...editionsOf(settings).flatMap(({ own }) => own ?? [])];
  const isStyled = (section?: string): boolean => listStyleOf({ section }, settings) !== "list";
  const ignores = (option: string): string => `ignores the \`${option}\` option`;
  const forLanguages = (stem: string, name: string, loss: string): Need => ({
    // The theme's own component leaves the other languages' terms out.
    isSet: isMultilingual(settings) && (stem !== "templates/terms" || shadowed.includes("components/terms")),
    loss: `does not use ${name}, so ${loss}`,
    mentions: { [stem]: { test: (source) => source.includes(name) } },
    warning: "shadow-lacks-languages",
  });
  return [
    forLanguages("components/header", "LanguageSwitch", "the header has no language switch"),
    forLanguages("components/seo", "LanguageAlternates", "pages do not name their translations for search engines"),
    forLanguages("templates/terms", "$lang", "the indexes list the tags and categories of every language"),
    forLanguages(
      "hooks/use-site",
      "usePageLanguage",
      "every language gets the title, links and texts of the site's own",
    ),
    forLanguages("hooks/use-latest-posts", "edition", "its posts may be those of any language"),
    {
      isSet: [undefined, ...sections].some(isStyled),
      loss: ignores("list"),
      mentions: { "templates/list": STYLE, "components/list": STYLE, "components/post-list": STYLE },
    },
    { isSet: isStyled(), loss: ignores("list"), mentions: { "templates/author": STYLE, "components/author": STYLE } },
    {
      isSet: settings.intros || sections.length > 0,
      loss: "ignores introductions",
      mentions: {
        "templates/list": /\bintro\s*\{/,
        "components/list": /\.intro\b|IntroText/,
        "components/list-head": /\bintro\b/,
      },
    },
    {
      isSet: sections.some((section) => !settings.sections[section]?.home),
      loss: "leaves the sections off the home page",
      mentions: { "templates/list": /\blatest\b/, "components/list": /\blatest\b/ },
    },
    {
      isSet: settings.logo !== undefined,
      loss: ignores("logo"),
      mentions: { "components/layout": HEADER, "components/header": /\blogo\b/i, "hooks/use-site": /\blogo\b/ },
    },
    {
      isSet: everyLanguage.some(({ navigation }) => navigation?.some(({ children }) => children?.length)),
      loss: "ignores the submenus of `navigation`",
      mentions: {
        "components/layout": /\b(Header|Navigation)\b/,
        "components/header": /\b(Navigation|children)\b/,
        "components/navigation": /\bchildren\b/,
        "hooks/use-site": /\bchildren\b/,
      },
    },
    {
      isSet: everyLanguage.some(({ footer }) => footer),
      loss: ignores("footer"),
      mentions: {
        "components/layout": /\bFooter\b/,
        // As a field of the site, and not as a tag or a part of a class name.
        "components/footer": /[{,]\s*footer\s*[,}:]|\w\.footer\b|\)\.footer\b/,
        "hooks/use-site": /\bfooter\b/,
      },
    },
    { isSet: Boolean(settings.layout), loss: ignores("layout"), mentions: { "components/layout": /\bHostFrame\b/ } },
    {
      isSet: Boolean(settings.head),
      loss: ignores("head"),
      mentions: { "components/layout": /\bThemeStyles\b/, "components/theme-styles": /\bRuntime\b/ },
    },
    {
      isSet: Boolean(settings.newsletter),
      loss: ignores("newsletter"),
      mentions: {
        "components/list": /\bNewsletter\b/,
        "components/post": /\bNewsletter\b/,
        "hooks/use-site": /\bnewsletter\b/,
      },
    },
    {
      isSet: Boolean(settings.comments && settings.comments.html),
      loss: ignores("comments.html"),
      mentions: { "components/post": /\bComments\b/, "components/comments": /\bhtml\b/ },
    },
    ...(["look", "accent"] as const).map((option): Need => ({
      isSet: option === "look" ? settings.look !== "paper" : Boolean(settings.accent),
      loss: ignores(option),
      // A full copy of the tokens has even the colours of code. A few tokens of the site's own sit on top of any look.
      mentions: { "styles/tokens": { test: (source) => !/\bcolorAccent\b[^]*\bcodeTokenChanged\b/.test(source) } },
    })),
  ];
}

/** Tells of shadows that were written before an option which the site sets. One that wraps the original is fine. */
export function checkOptionSupport(
  shadows: { name: string; file: string }[],
  settings: Settings,
  report: Report,
): void {
  const shadowed = shadows.map(({ name }) => withoutExtension(name));
  const needs = needsOf(settings, shadowed).filter(({ isSet }) => isSet);
  for (const { name, file } of shadows) {
    const stem = withoutExtension(name);
    const own = needs.filter(({ mentions }) => mentions[stem]);
    const source = own.length ? fs.readFileSync(file, "utf8") : "";
    if (own.length && new RegExp(`${THEME}/src/${stem}(\\.\\w+)?["']`).test(source)) continue;
    const unmet = own.filter(({ mentions }) => !mentions[stem]?.test(source));
    for (const warning of new Set(unmet.map((need) => need.warning))) {
      const losses = unmet.filter((need) => need.warning === warning).map(({ loss }) => loss);
      report({
        severity: warning ? "warning" : "hint",
        kind: warning ?? "shadow-ignores-option",
        file,
        message: `this shadow ${new Intl.ListFormat("en").format(losses)}`,
        fix: `Add what the theme's own ${stem} has, or eject that again.`,
      });
    }
  }
}
