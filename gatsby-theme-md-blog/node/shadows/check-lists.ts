import fs from "node:fs";
import { withoutExtension } from "../fs/file-kinds.js";
import { THEME } from "../fs/theme-name.js";
import { listStyleOf } from "../options/sections.js";
import type { Settings } from "../options/settings.js";
import type { Report } from "../problems/problem.js";

/** An option that a shadow may have been written without: the shadows that serve it, and what each must then name. */
interface Need {
  isSet: boolean;
  loss: string;
  mentions: Record<string, RegExp>;
}

// Not `style={{…}}` or `style="…"`, which any component may have.
const STYLE = /\bstyle\b(?!=(\{\{|"))/;

function needsOf(settings: Settings): Need[] {
  const sections = Object.keys(settings.sections);
  const isStyled = (section?: string): boolean => listStyleOf({ section }, settings) !== "list";
  const ignoresList = "ignores the `list` option";
  return [
    {
      isSet: [undefined, ...sections].some(isStyled),
      loss: ignoresList,
      mentions: { "templates/list": STYLE, "components/list": STYLE, "components/post-list": STYLE },
    },
    { isSet: isStyled(), loss: ignoresList, mentions: { "templates/author": STYLE, "components/author": STYLE } },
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
  ];
}

/** Hints at shadows that were written before lists had kinds, introductions and sections. A wrapper is fine. */
export function checkListSupport(shadows: { name: string; file: string }[], settings: Settings, report: Report): void {
  const needs = needsOf(settings).filter(({ isSet }) => isSet);
  for (const { name, file } of shadows) {
    const stem = withoutExtension(name);
    const own = needs.filter(({ mentions }) => mentions[stem]);
    const source = own.length ? fs.readFileSync(file, "utf8") : "";
    const losses = own.filter(({ mentions }) => !mentions[stem]?.test(source)).map(({ loss }) => loss);
    if (!losses.length || source.includes(`${THEME}/src/${stem}"`) || source.includes(`${THEME}/src/${stem}'`))
      continue;
    report({
      severity: "hint",
      kind: "shadow-lacks-lists",
      file,
      message: `this shadow ${new Intl.ListFormat("en").format(losses)}`,
      fix: `Add what the theme's own ${stem} has, or eject that again.`,
    });
  }
}
