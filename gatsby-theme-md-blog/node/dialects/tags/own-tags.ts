import type { Settings } from "../../options/settings.js";
import { describeError } from "../../problems/problem.js";
import { readOpening, replace, translate } from "./named-tags.js";
import { matchHere, type Syntax } from "./syntax.js";
import type { Tag, Translation } from "./tag.js";

/** The site's own `markdown.shortcodes`, in any generator's spelling. */
export function ownShortcodes(shortcodes: Settings["markdown"]["shortcodes"]): Syntax {
  return (place) => {
    const opening = readOpening(place);
    if (!opening) return undefined;
    const call = (tag: Tag): Translation => {
      // `{% include note.html %}` goes by the name of its file.
      const [file = ""] = /^include(_cached|_relative)?$/.test(opening.name) ? tag.words : [];
      const name = [file, file.replace(/\.\w+$/, ""), opening.name].find((one) => Object.hasOwn(shortcodes, one));
      if (name === undefined) return undefined;
      const args = tag.words.slice(name === opening.name ? 0 : 1);
      const body = tag.takeMarkdown();
      // What `md-blog init` writes in a shortcode's place must not hide that the page lacks something.
      if (Object.hasOwn(shortcodes[name] ?? {}, "unfinished")) {
        place.report({
          severity: "hint",
          kind: "unfinished-shortcode",
          message: `the shortcode ${name} is not written yet, so ${body ? "only its text is" : "nothing is"} shown`,
          fix: "Write it in markdown.shortcodes.",
        });
      }
      try {
        const markdown: unknown = shortcodes[name]?.({ args, named: tag.named, body, post: place.post });
        if (typeof markdown !== "string") throw new Error(`it returned ${String(markdown)}, not text`);
        const isBlock = markdown.includes("\n") && place.start === place.line.textStart;
        return isBlock ? { block: markdown.replace(/^\n+|\s+$/g, "") } : markdown;
      } catch (error) {
        place.report({
          severity: "error",
          kind: "shortcode-failed",
          message: `the shortcode ${name} failed: ${describeError(error)}`,
          fix: "Mend it in markdown.shortcodes. It must return Markdown as a string, and cannot be async.",
        });
        return body ?? "";
      }
    };
    return translate(place, opening, [{ [opening.name]: call }]);
  };
}

/** The site's own `markdown.variables`. */
export function ownVariables(variables: Record<string, string>): Syntax {
  return (place) => {
    const [all, name = ""] = matchHere(place, /^\{\{-?\s*([^\s{}]*[^\s{}-])\s*-?\}\}/) ?? [];
    return all && Object.hasOwn(variables, name) ? replace(place, all.length, variables[name] ?? "") : undefined;
  };
}
