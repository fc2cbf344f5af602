type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

interface Settings {
  index: string;
  inAddress?: boolean;
  results: string | PluralForms;
  digits: string;
  nothing: string;
  failed: string;
}

interface Section {
  title: string;
  url: string;
  excerpt: string;
  anchor?: object;
  locations: number[];
}

interface Post {
  url: string;
  meta: Partial<Record<string, string>>;
  content: string;
  /** Which words of `content` matched. */
  locations: number[];
  sub_results: Section[];
}

interface Hit {
  matchedMetaFields?: string[];
  data: () => Promise<Post>;
}

interface Pagefind {
  options: (options: object) => Promise<void>;
  search: (query: string) => Promise<{ results: Hit[] }>;
}

const HITS_AT_A_TIME = 8;
const SECTIONS_A_HIT = 3;
const TYPING_PAUSE_MS = 120;
const LETTERS_IN_COMMON = 3;

// The index has spaces between the words of the scripts that write none. A query needs them; a reader does not.
const UNSPACED = "\\p{scx=Han}\\p{scx=Hira}\\p{scx=Kana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}";
const UNSPACED_RUN = new RegExp(`[${UNSPACED}]+`, "gu");
const ADDED_SPACE = new RegExp(
  `([${UNSPACED}\\uff00-\\uffef](?:</mark>)?) (?=(?:<mark>)?[${UNSPACED}\\uff00-\\uffef])`,
  "gu",
);

function spaced(query: string): string {
  return query
    .replace(UNSPACED_RUN, (run) => {
      const words = new Intl.Segmenter("en", { granularity: "word" }).segment(run);
      return ` ${Array.from(words, (word) => word.segment).join(" ")} `;
    })
    .trim();
}

const unspaced = (text: string): string => text.replace(ADDED_SPACE, "$1");

let pagefind: Promise<Pagefind> | undefined;
let loadedIndex = "";
let loadedEntry = "";
let failures = 0;

const entryOf = async (index: string): Promise<string> =>
  (await fetch(`${index}pagefind-entry.json`, { cache: "no-store" })).text();

async function load(index: string): Promise<Pagefind> {
  loadedEntry = await entryOf(index);
  // A browser remembers that an import failed, so each retry needs a URL of its own.
  const library: Pagefind = await import(
    /* webpackIgnore: true */ `${index}pagefind.js${failures ? `?${failures}` : ""}`
  );
  await library.options({ basePath: index, baseUrl: "/", excerptLength: 24 });
  return library;
}

const folded = (word: string): string =>
  word
    .normalize("NFD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

/** For a word that no post has, Pagefind answers with any word that starts it: "axolotl" finds each "a". */
async function isStandIn(library: Pagefind, query: string, hit: Hit): Promise<boolean> {
  const { content, locations, meta } = await hit.data();
  const words = content.split(/\s+/);
  const matched = [...locations.map((at) => words[at]), ...(hit.matchedMetaFields ?? []).map((field) => meta[field])];
  for (const word of query.split(/[^\p{L}\p{M}\p{N}]+/u)) {
    const start = folded(word).slice(0, LETTERS_IN_COMMON);
    if (matched.some((other = "") => folded(other).includes(start))) continue;
    // In quotes, it finds only forms of the word itself, as "going" finds "go".
    if (!(await library.search(`"${word}"`)).results.length) return true;
  }
  return false;
}

async function find(index: string, query: string): Promise<Hit[]> {
  // Each language has its own, and the router may have led from one to another.
  if (index !== loadedIndex) pagefind = undefined;
  loadedIndex = index;
  const library = await (pagefind ??= load(index));
  // Pagefind throws on the index of a blog with no posts, which is no failure.
  if (!Object.keys(JSON.parse(loadedEntry).languages).length) return [];
  const { results } = await library.search(spaced(query));
  // Once a deploy has replaced the pieces of its index, Pagefind finds nothing, and does not say why.
  if (!results.length && (await entryOf(index)) !== loadedEntry) throw new Error();
  return results[0] && (await isStandIn(library, spaced(query), results[0])) ? [] : results;
}

function make(tag: string, children: (Node | string)[], properties = {}): HTMLElement {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Only text is taken from the excerpt, so nothing that a post says can become markup. */
function marked(excerpt: string): (Node | string)[] {
  return excerpt.split(/<\/?mark>/).map((part, index) => {
    const text = Object.assign(document.createElement("textarea"), { innerHTML: part }).value;
    return index % 2 ? make("mark", [text]) : text;
  });
}

const lettersOf = (text: string): string => text.replace(/<\/?mark>|&#?\w+;|[^\p{L}\p{N}]/gu, "");

/** An excerpt without the heading that is shown above it, unless the match is there, and with a sign of a cut. */
function trimmed(excerpt: string, heading: string): string {
  const words = excerpt.split(" ");
  const count = spaced(heading).split(/\s+/).length;
  const start = words.slice(0, count).join(" ");
  const repeats = !start.includes("<mark>") && lettersOf(start) === lettersOf(heading);
  const rest = (repeats ? words.slice(count).join(" ") : excerpt).replace(/^[\s。、]+/, "");
  return rest && !/\p{STerm}\P{L}*(<\/mark>)?$/u.test(rest) ? `${rest} …` : rest;
}

async function render(hit: Hit): Promise<HTMLElement> {
  const { url, meta, sub_results: sections } = await hit.data();
  const best = sections
    .slice()
    .sort((a, b) => b.locations.length - a.locations.length)
    .slice(0, SECTIONS_A_HIT);
  const links = sections
    .filter((section) => best.includes(section))
    .map(({ title, url, excerpt, anchor }) =>
      make("a", [anchor ? make("b", [unspaced(title)]) : "", make("span", marked(unspaced(trimmed(excerpt, title))))], {
        href: url,
        dir: "auto",
      }),
    );
  return make("li", [make("a", [meta.title ?? url], { href: url, dir: "auto" }), ...links]);
}

function countText({ results, digits }: Settings, count: number): string {
  const form = count === 1 ? "one" : new Intl.PluralRules(document.documentElement.lang || "en").select(count);
  const number = String(count).replace(/\d/g, (digit) => Array.from(digits)[Number(digit)] ?? digit);
  return (typeof results === "string" ? results : (results[form] ?? results.other)).replace("{count}", number);
}

function connect(box: HTMLElement): void {
  const settings: Settings = JSON.parse(box.dataset.settings ?? "");
  const input = box.querySelector("input");
  const status = box.querySelector("[role=status]");
  const list = box.querySelector("ol");
  const more = box.querySelector<HTMLElement>("[data-more]");
  if (!input || !status || !list || !more) return;
  let latest = 0;
  let timer = 0;

  const search = async (shown = 0): Promise<void> => {
    const turn = ++latest;
    const query = input.value.trim();
    if (settings.inAddress && box.isConnected) {
      window.history.replaceState(
        window.history.state,
        "",
        query ? `?q=${encodeURIComponent(query)}` : window.location.pathname,
      );
    }
    let hits: Hit[] = [];
    let items: HTMLElement[] = [];
    let message = "";
    const wasLoaded = pagefind;
    try {
      if (query) {
        hits = await find(settings.index, query);
        items = await Promise.all(hits.slice(0, shown + HITS_AT_A_TIME).map(render));
        message = hits.length ? countText(settings, hits.length) : settings.nothing.split("{query}").join(query);
      }
    } catch {
      pagefind = undefined;
      failures++;
      // The index may have changed since it was loaded.
      if (wasLoaded && turn === latest) return search(shown);
      message = settings.failed;
    }
    if (turn !== latest) return;
    status.textContent = message;
    list.replaceChildren(...items);
    more.hidden = items.length >= hits.length;
    if (shown) items[shown]?.querySelector("a")?.focus();
  };

  input.oninput = () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => search(), TYPING_PAUSE_MS);
  };
  list.onclick = (event) => {
    const link = (event.target as Element).closest("a");
    const navigate = (window as { ___navigate?: (to: string) => void }).___navigate;
    if (!link || !navigate || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    // Gatsby's router, where the page has it.
    event.preventDefault();
    navigate(link.pathname + link.hash);
  };
  more.onclick = () => search(list.children.length);
  box.onsubmit = (event) => {
    event.preventDefault();
    clearTimeout(timer);
    void search().then(() => list.querySelector("a")?.focus());
  };
  box.onkeydown = (event) => {
    const step = event.key === "ArrowDown" ? 1 : event.key === "ArrowUp" ? -1 : 0;
    if (!step || event.isComposing) return;
    event.preventDefault();
    const stops = Array.from(box.querySelectorAll<HTMLElement>("input,ol a,[data-more]:not([hidden])"));
    stops[stops.indexOf(event.target as HTMLElement) + step]?.focus();
  };

  if (settings.inAddress) input.value ||= new URLSearchParams(window.location.search).get("q") ?? "";
  if (input.value) void search();
}

customElements.define(
  "md-blog-search",
  class extends HTMLElement {
    connectedCallback(): void {
      connect(this);
    }
  },
);
