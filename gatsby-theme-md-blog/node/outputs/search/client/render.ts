import type { Hit, Section } from "./find.js";
import { JOINED, lettersOf, wordsOf } from "./words.js";

const SECTIONS_A_HIT = 3;
const EXCERPT_WORDS = 24;
const WORDS_BEFORE_MATCH = 8;

type Children = (Node | string)[];

function make(tag: string, children: Children, properties = {}): HTMLElement {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Words as text, so that nothing that a post says can become markup. */
function marked(words: string[], isMatch: (at: number) => boolean = () => false): Children {
  return words.flatMap((word, at) => {
    const text = word.replaceAll(JOINED, "");
    const space = at === words.length - 1 || word.endsWith(JOINED) || words[at + 1]?.startsWith(JOINED) ? "" : " ";
    return [isMatch(at) ? make("mark", [text]) : text, space];
  });
}

const joinedWords = (text: string): string[] =>
  wordsOf(text).map((word, at, all) => (at < all.length - 1 ? word + JOINED : word));

/** The match that has the most others soon after it. */
function densest(locations: number[]): number | undefined {
  const near = (at: number): number =>
    locations.slice(at, at + EXCERPT_WORDS).filter((other) => other - (locations[at] ?? 0) < EXCERPT_WORDS / 2).length;
  const counts = locations.map((_, at) => near(at));
  return locations[counts.indexOf(Math.max(...counts))];
}

/** A hit as an item of the list: the post's title and section, and the passages that match. */
export async function render({ data, phrase = [] }: Hit): Promise<HTMLElement> {
  const { url, meta, content, locations, anchors, sub_results: sections } = await data();
  const [words, matches] = [content.split(" "), new Set(locations)];

  /** A heading with its matches, and where the text goes on after it. An untitled note starts with its "title". */
  function headingAt(start: number, title: string): [Children, number] {
    const own = title.split(" ").flatMap(joinedWords);
    const differsAt = own.findIndex((word, at) => lettersOf(word) !== lettersOf(words[start + at] ?? ""));
    const length = differsAt < 0 ? own.length : differsAt;
    return [marked(own, (at) => at < length && matches.has(start + at)), start + length];
  }

  const phraseIn = (section: Section): number | undefined => phrase.find((at) => section.locations.includes(at));

  function passage(section: Section): HTMLElement[] {
    const { title, url, anchor } = section;
    const [heading, first] = headingAt(anchor?.location ?? 0, title);
    const next = anchors.find(({ element, location }) => /^h\d/.test(element) && location >= first);
    const match = phraseIn(section) ?? densest(section.locations.filter((at) => at >= first)) ?? -1;
    const last = next && next.location > match ? next.location : words.length;
    const start = Math.max(first, Math.min(match - WORDS_BEFORE_MATCH, last - EXCERPT_WORDS));
    const shown = words.slice(start, Math.min(last, start + EXCERPT_WORDS));
    if (!anchor && !shown.length) return [];
    const cut = shown.length && !/\p{STerm}\P{L}*$/u.test(shown.join("")) ? " …" : "";
    const excerpt = make("span", [...marked(shown, (at) => matches.has(start + at)), cut]);
    const link = make("a", [anchor ? make("b", heading) : "", excerpt], { href: url, dir: "auto" });
    const from = match < 0 ? (section.locations[0] ?? 0) : match;
    link.dataset.match = words.slice(from, from + 4).join(" ");
    return [link];
  }

  const worth = (section: Section): number => (phraseIn(section) === undefined ? section.locations.length : 1e9);
  const best = [...sections].sort((a, b) => worth(b) - worth(a)).slice(0, SECTIONS_A_HIT);
  const links = sections.filter((section) => best.includes(section)).flatMap(passage);
  const title = make("a", headingAt(0, meta.title ?? url)[0], { href: url, dir: "auto" });
  title.dataset.match = links[0]?.dataset.match ?? "";
  const section = meta.section ? make("small", [meta.section]) : "";
  return make("li", [title, section, ...links]);
}
