import { lettersOf } from "./words.js";

/** The element that holds these words, or else the first of them, after the heading that the address names. */
function holderOf(match: string): HTMLElement | undefined {
  const main = document.querySelector("main") ?? document.body;
  const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  const ids = Array.from(main.querySelectorAll("[id]"));
  walker.currentNode = ids.find(({ id }) => `#${encodeURI(id)}` === window.location.hash) ?? main;
  const starts: [number, HTMLElement][] = [];
  let letters = "";
  while (walker.nextNode()) {
    const { parentElement, textContent } = walker.currentNode;
    if (!parentElement || parentElement.closest("rt,nav,dialog,script,style,[role=tablist]")) continue;
    starts.push([letters.length, parentElement]);
    letters += lettersOf(textContent ?? "");
  }
  const found = [match, match.split(" ")[0] ?? ""].map((text) => letters.indexOf(lettersOf(text)));
  const at = found.find((place) => place >= 0) ?? -1;
  return starts.findLast(([start]) => start <= at)?.[1];
}

/** Opens the folds and tabs that hide the words of a hit, on the page that it led to. */
export async function reveal(match: string): Promise<void> {
  if (document.querySelector("md-blog-tabs")) await customElements.whenDefined("md-blog-tabs");
  const holder = holderOf(match);
  let wasHidden = false;
  for (let around = holder; around; around = around.parentElement ?? undefined) {
    if (around.matches("details:not([open])")) around.setAttribute("open", "");
    // What a browser's own find-in-page sends, and tabs answer.
    else if (around.matches("[hidden=until-found]")) around.dispatchEvent(new Event("beforematch"));
    else continue;
    wasHidden = true;
  }
  if (!wasHidden) return;
  // The browser or the router scrolls to the heading first.
  setTimeout(() => holder?.scrollIntoView({ block: "center" }), 100);
}

/** The same, once Gatsby's router has brought the page. It changes the address first, and the page later. */
export function revealOnArrival(match: string, isSamePage: boolean): void {
  if (isSamePage) return void setTimeout(() => reveal(match));
  const observer = new MutationObserver(() => {
    if (document.querySelector("main")?.textContent === textBefore) return;
    observer.disconnect();
    void reveal(match);
  });
  const textBefore = document.querySelector("main")?.textContent;
  observer.observe(document.body, { childList: true, subtree: true, characterData: true });
}
