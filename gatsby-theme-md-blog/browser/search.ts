type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

interface Settings {
  index: string;
  inAddress?: boolean;
  results: string | PluralForms;
  digits: string;
  nothing: string;
  failed: string;
}

/** The `search.js` beside the index, which is made of node/outputs/search/client. */
interface Client {
  find: (index: string, query: string) => Promise<object[]>;
  unload: () => void;
  render: (hit: object) => Promise<HTMLElement>;
  reveal: (match: string) => Promise<void>;
  revealOnArrival: (match: string, isSamePage: boolean) => void;
}

/** How the reader left the hits. It is kept in the page's entry of the history, for Back. */
interface Place {
  query: string;
  count: number;
  link?: number;
  top?: number;
}

const HITS_AT_A_TIME = 8;
const TYPING_PAUSE_MS = 120;
const FOLLOWED_HIT = "md-blog-hit";

let failures = 0;

async function clientOf(index: string): Promise<Client> {
  try {
    // A browser remembers that an import failed, so each retry needs a URL of its own.
    return await import(/* webpackIgnore: true */ `${index}search.js${failures ? `?${failures}` : ""}`);
  } catch (error) {
    failures++;
    throw error;
  }
}

/** Gives the words of the hit that led here, and keeps those of the next. */
function swapFollowedHit(next?: string): string | undefined {
  try {
    const last = sessionStorage.getItem(FOLLOWED_HIT);
    if (next) sessionStorage.setItem(FOLLOWED_HIT, next);
    else sessionStorage.removeItem(FOLLOWED_HIT);
    return last ?? undefined;
  } catch {
    // The reader has turned storage off.
    return undefined;
  }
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
  let client: Client | undefined;
  const dialog = box.closest("dialog");
  const links = (): HTMLElement[] => Array.from(list.querySelectorAll("a"));
  const remember = (mdBlogSearch: Place, address?: string): void =>
    window.history.replaceState({ ...window.history.state, mdBlogSearch }, "", address);

  const search = async (count = HITS_AT_A_TIME, isRetry = false): Promise<void> => {
    const turn = ++latest;
    const query = input.value.trim();
    if (settings.inAddress && box.isConnected) {
      remember({ query, count }, query ? `?q=${encodeURIComponent(query)}` : window.location.pathname);
    }
    let hits: object[] = [];
    let items: HTMLElement[] = [];
    let message = "";
    const wasLoaded = client;
    try {
      if (query) {
        client = await clientOf(settings.index);
        hits = await client.find(settings.index, query);
        items = await Promise.all(hits.slice(0, count).map(client.render));
        message = hits.length ? countText(settings, hits.length) : settings.nothing.split("{query}").join(query);
      }
    } catch {
      client?.unload();
      // The index may have changed since it was loaded.
      if (wasLoaded && !isRetry && turn === latest) return search(count, true);
      message = settings.failed;
    }
    if (turn !== latest) return;
    status.textContent = message;
    list.replaceChildren(...items);
    more.hidden = items.length >= hits.length;
  };

  const resume = async (): Promise<void> => {
    const left: Place | undefined = window.history.state?.mdBlogSearch;
    input.value ||= (settings.inAddress ? new URLSearchParams(window.location.search).get("q") : left?.query) ?? "";
    if (!input.value) return;
    if (left?.query !== input.value.trim()) return search();
    await search(left.count);
    if (left.link === undefined || left.query !== input.value.trim()) return;
    if (!dialog) links()[left.link]?.focus();
    (dialog ?? window).scrollTo({ top: left.top, behavior: "instant" });
  };

  input.oninput = () => {
    clearTimeout(timer);
    timer = window.setTimeout(() => search(), TYPING_PAUSE_MS);
  };
  list.onclick = (event) => {
    const link = (event.target as Element).closest("a");
    const navigate = (window as { ___navigate?: (to: string) => void }).___navigate;
    if (!link || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    const top = dialog?.scrollTop ?? window.scrollY;
    remember({ query: input.value.trim(), count: list.children.length, link: links().indexOf(link), top });
    const match = link.dataset.match ?? "";
    const isSamePage = link.pathname === window.location.pathname;
    if (navigate || (isSamePage && link.hash)) client?.revealOnArrival(match, isSamePage);
    else swapFollowedHit(match);
    if (!navigate) return;
    // Gatsby's router, where the page has it.
    event.preventDefault();
    navigate(link.pathname + link.hash);
  };
  more.onclick = async () => {
    const shown = list.children.length;
    await search(shown + HITS_AT_A_TIME);
    list.children[shown]?.querySelector("a")?.focus();
  };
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

  if (dialog) input.addEventListener("focus", resume, { once: true });
  if (!dialog || input.value) void resume();
  const followed = swapFollowedHit();
  if (followed) void clientOf(settings.index).then(({ reveal }) => reveal(followed));
}

customElements.define(
  "md-blog-search",
  class extends HTMLElement {
    connectedCallback(): void {
      connect(this);
    }
  },
);
