// How a build, which has a page's HTML as text and no DOM, finds the widgets of extras.ts.
import { EXTRAS, type Extra, type ExtraName } from "./extras";
import { tagWith } from "./tag-pattern";

function simpleMatcher(selector: string): (html: string) => boolean {
  const [isSimple, tag, className, attribute] = /^([\w-]+)?(?:\.([\w-]+)|\[([\w-]+)\])?$/.exec(selector) ?? [];
  if (!isSimple)
    throw new Error(`A build cannot look for "${selector}". Use a tag, .class, tag.class or tag[attribute].`);
  const wanted = className ? `class="(?:[^"]*\\s)?${className}["\\s]` : attribute;
  const pattern = wanted ? tagWith(tag ?? "[\\w-]+", wanted) : new RegExp(`<${tag}[\\s>]`);
  // `includes` is much faster than the pattern, and rules out most pages.
  return (html) => html.includes(className ?? attribute ?? selector) && pattern.test(html);
}

/** Gives the test of whether some HTML has an element that matches a selector. */
export function matcherFor(selector: string): (html: string) => boolean {
  const matchers = selector.split(",").map((one) => simpleMatcher(one.trim()));
  return (html) => matchers.some((matches) => matches(html));
}

/** Each widget, with the name of its files in styles/ and browser/. */
export const BUILT_EXTRAS = Object.entries<Extra>(EXTRAS).map(([name, extra]) => ({
  ...extra,
  name: name as ExtraName,
  file: name.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
  isIn: matcherFor(extra.selector),
}));
