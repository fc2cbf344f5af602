import { formsOf, lettersOf, wordsOf } from "./words.js";

export interface Anchor {
  element: string;
  location: number;
}

export interface Section {
  title: string;
  url: string;
  anchor?: Anchor;
  locations: number[];
}

export interface Post {
  url: string;
  meta: Partial<Record<string, string>>;
  content: string;
  /** Which words of `content` matched. */
  locations: number[];
  anchors: Anchor[];
  sub_results: Section[];
}

export interface Hit {
  id: string;
  words: number[];
  /** Which words are the query as a phrase. */
  phrase?: number[];
  matchedMetaFields?: string[];
  data: () => Promise<Post>;
}

interface Pagefind {
  options: (options: object) => Promise<void>;
  search: (query: string) => Promise<{ results: Hit[] }>;
}

type Search = (query: string) => Promise<Map<string, Hit>>;

const LETTERS_IN_COMMON = 3;
const QUOTE = /["“”„«»「」『』]/;

const entryOf = async (index: string): Promise<string> =>
  (await fetch(`${index}pagefind-entry.json`, { cache: "no-store" })).text();

const termsOf = (query: string): string[] =>
  query
    .split(/\s+/)
    .flatMap(wordsOf)
    // The index has no other signs.
    .map((word) => formsOf(word)[0].replace(/[^\p{L}\p{M}\p{N}\p{Pc}\p{ExtPict}\p{RI}\p{EMod}\u200d]/gu, ""))
    .filter(Boolean);

const folded = (text: string): string => lettersOf(text.normalize("NFD").toLowerCase());

/** For a word that no post has, Pagefind answers with any word that starts it: "axolotl" finds each "a". */
async function isStandIn(search: Search, terms: string[], hit: Hit): Promise<boolean> {
  const { content, locations, meta } = await hit.data();
  const words = content.split(" ");
  const fields = (hit.matchedMetaFields ?? []).flatMap((field) => meta[field]?.split(" "));
  const matched = [...locations.map((at) => words[at]), ...fields].flatMap((word = "") => formsOf(word).map(folded));
  for (const term of terms) {
    const start = folded(term).slice(0, LETTERS_IN_COMMON);
    if (matched.some((other) => other.includes(start))) continue;
    // In quotes, it finds only forms of the word itself, as "going" finds "go".
    if (!(await search(`"${term}"`)).size) return true;
  }
  return false;
}

/** Where each post has these terms in a row. Pagefind's own phrases miss a post that has both "a" and "à". */
async function phrasesOf(search: Search, terms: string[]): Promise<Map<string, number[]>> {
  const [first = [], ...others] = await Promise.all(terms.map(search));
  const phrases = new Map<string, number[]>();
  for (const [id, { words }] of first) {
    const places = others.map((hits) => new Set(hits.get(id)?.words));
    const start = words.find((at) => places.every((place, step) => place.has(at + step + 1)));
    if (start !== undefined)
      phrases.set(
        id,
        Array.from(terms.keys(), (step) => start + step),
      );
  }
  return phrases;
}

async function hitsOf(search: Search, query: string): Promise<Hit[]> {
  const parts = query.split(QUOTE).map(termsOf);
  const terms = parts.flat();
  let hits = [...(await search(terms.join(" "))).values()];
  if (!hits[0] || (await isStandIn(search, terms, hits[0]))) return [];
  // A quote that is still open is being typed.
  for (const quoted of parts.filter((part, at) => at % 2 && at < parts.length - 1 && part.length)) {
    const whole = await Promise.all(quoted.map((term) => search(`"${term}"`)));
    const [inText, inTags] = await Promise.all([phrasesOf(search, quoted), search(`"${quoted.join(" ")}"`)]);
    hits = hits.filter(({ id }) => inTags.has(id) || (inText.has(id) && whole.every((posts) => posts.has(id))));
  }
  if (terms.length < 2) return hits;
  const phrases = await phrasesOf(search, terms);
  return hits
    .map((hit) => ({ ...hit, phrase: phrases.get(hit.id) }))
    .sort((a, b) => Number(!a.phrase) - Number(!b.phrase));
}

let loaded: Promise<{ library: Pagefind; entry: string }> | undefined;
let failures = 0;

async function load(index: string): NonNullable<typeof loaded> {
  const entry = await entryOf(index);
  // A browser remembers that an import failed, so each retry needs a URL of its own.
  const library: Pagefind = await import(`${index}pagefind.js${failures ? `?${failures}` : ""}`);
  await library.options({ basePath: index, baseUrl: "/" });
  return { library, entry };
}

/** The posts that match, best first. Each language's index has its own copy of this module. */
export async function find(index: string, query: string): Promise<Hit[]> {
  const { library, entry } = await (loaded ??= load(index));
  // Pagefind throws on the index of a blog with no posts, which is no failure.
  if (!Object.keys(JSON.parse(entry).languages).length) return [];
  const search: Search = async (terms) => new Map((await library.search(terms)).results.map((hit) => [hit.id, hit]));
  const hits = await hitsOf(search, query);
  // Once a deploy has replaced the pieces of its index, Pagefind finds nothing, and does not say why.
  if (!hits.length && (await entryOf(index)) !== entry) throw new Error("the index was replaced");
  return hits;
}

/** Makes the next search load the index anew. */
export function unload(): void {
  loaded = undefined;
  failures++;
}
