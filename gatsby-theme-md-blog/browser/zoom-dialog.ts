// Published as a file of its own, with its styles, and fetched when a reader first opens a picture.

/** This file's URL, and the texts. */
export type ZoomSettings = Record<"script" | "enlarge" | "previous" | "next" | "close", string>;

const SWIPE_PIXELS = 60;

const STYLES = `@layer md-blog {
  html:has(.md-blog-zoom[open]) { overflow: hidden; scrollbar-gutter: stable; }
  .md-blog-zoom[open] {
    display: grid; grid-template: minmax(0, 1fr) auto / 1fr auto auto auto; gap: 0.5rem 0.25rem;
    width: 100%; max-width: none; height: 100%; max-height: none; padding: 0.5rem; border: 0;
    background: var(--md-blog-color-background, Canvas);
  }
  .md-blog-zoom::backdrop { background: var(--md-blog-color-background, Canvas); }
  .md-blog-zoom > div { display: flex; grid-column: 1 / -1; overflow: auto; }
  .md-blog-zoom img { max-width: 100%; max-height: 100%; margin: auto; object-fit: contain; cursor: zoom-in; }
  .md-blog-zoom img[data-actual] { max-width: none; max-height: none; cursor: zoom-out; }
  .md-blog-zoom > button { align-self: end; }
  .md-blog-zoom > p { align-content: safe center; margin: 0 0.5rem; overflow: auto; line-height: 1.5; }
  /* One height for every caption, so that nothing moves. Half a line shows that a long one scrolls. */
  .md-blog-zoom[data-captions] > p { height: min(5.25em, 20vh); }
  @media (max-width: 40rem) {
    .md-blog-zoom[data-captions] > p { grid-column: 1 / -1; }
    .md-blog-zoom[data-captions] > p + button { grid-column: 2; }
  }
}`;

function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
): HTMLElementTagNameMap[Tag] {
  return Object.assign(document.createElement(tag), properties);
}

function button(label: string, icon: string, outline: string, onclick: () => void): HTMLButtonElement {
  const innerHTML = `<svg class="md-blog-icon" data-icon="${icon}" width="20" height="20" viewBox="0 0 24 24" aria-hidden="true"><path d="${outline}"/></svg>`;
  const made = create("button", { className: "md-blog-icon-button", title: label, innerHTML, onclick });
  made.setAttribute("aria-label", label);
  return made;
}

/** Fitted to the screen. A click shows it pixel for pixel, with the place that was clicked in the middle. */
function fullSize(picture: HTMLImageElement, alt: string, frame: HTMLElement): HTMLImageElement {
  const full = create("img", { alt, referrerPolicy: picture.referrerPolicy });
  // The author's `<picture>` may have chosen another file, as for the dark.
  const isChosen = picture.parentElement?.querySelector(":scope > source[media]");
  full.src = (!isChosen && picture.dataset.zoom) || picture.currentSrc || picture.src;
  full.style.backgroundColor = getComputedStyle(picture).backgroundColor;
  // An SVG may have no size of its own.
  if (/\.svg\b/.test(full.src)) full.style.width = `${picture.dataset.zoomWidth ?? picture.naturalWidth}px`;
  full.onclick = ({ offsetX, offsetY }) => {
    const [across, down] = [offsetX / full.width, offsetY / full.height];
    full.toggleAttribute("data-actual");
    frame.scrollTo(across * full.width - frame.clientWidth / 2, down * full.height - frame.clientHeight / 2);
  };
  return full;
}

/** One finger, sideways, on a picture that is not enlarged. Pinching is the browser's own. */
function onSwipe(frame: HTMLElement, move: (by: number) => void): void {
  let from: number | undefined;
  frame.addEventListener("touchstart", ({ touches }) => (from = touches.length > 1 ? undefined : touches[0]?.clientX), {
    passive: true,
  });
  frame.addEventListener("touchend", ({ changedTouches }) => {
    const distance = from === undefined ? 0 : from - (changedTouches[0]?.clientX ?? from);
    if (Math.abs(distance) > SWIPE_PIXELS && (window.visualViewport?.scale ?? 1) < 1.01) move(Math.sign(distance));
  });
}

function captionOf(picture: HTMLImageElement): (Node | string)[] {
  const written = picture.closest("figure")?.querySelector("figcaption")?.cloneNode(true).childNodes;
  return Array.from<Node | string>(written ?? [picture.title]).filter(Boolean);
}

/** Settles once the history is rid of the last dialog's entry. */
let wentBack: Promise<unknown> | undefined;

/** Gives the dialog an entry in the history for as long as it is open, so that Back closes it and stays on the page. */
function closeOnBack(dialog: HTMLDialogElement): void {
  let hasEntry = true;
  const leave = (): void => {
    hasEntry = false;
    dialog.close();
  };
  window.history.pushState(window.history.state, "");
  window.addEventListener("popstate", leave, { once: true });
  dialog.addEventListener("close", () => {
    if (!hasEntry) return;
    wentBack = new Promise((resolve) => window.addEventListener("popstate", resolve, { once: true }));
    window.history.back();
  });
}

export async function open(first: HTMLImageElement, texts: ZoomSettings): Promise<void> {
  await wentBack;
  // A second click may come while this file loads.
  if (document.querySelector(".md-blog-zoom")) return;
  const pictures = Array.from(document.querySelectorAll<HTMLImageElement>("img[data-zoom][role=button]")).filter(
    (picture) => !picture.closest("[data-only-scheme]") || picture.getClientRects().length,
  );
  const dialog = create("dialog", { className: "md-blog-zoom" });
  const frame = create("div", { tabIndex: 0 });
  const caption = create("p", { className: "md-blog-note" });
  caption.setAttribute("aria-live", "polite");
  dialog.toggleAttribute(
    "data-captions",
    pictures.some((picture) => captionOf(picture).length),
  );

  let at = pictures.indexOf(first);
  function move(by: number): void {
    at = (at + by + pictures.length) % pictures.length;
    const picture = pictures[at] ?? first;
    const alt = picture.alt === texts.enlarge ? "" : picture.alt;
    frame.replaceChildren(fullSize(picture, alt, frame));
    caption.replaceChildren(...captionOf(picture));
    caption.scrollTop = 0;
    // A keyboard must be able to scroll a long one.
    caption.tabIndex = caption.scrollHeight > caption.clientHeight ? 0 : -1;
    dialog.setAttribute("aria-label", picture.alt);
  }
  function moveRight(by: number): void {
    // At its actual size, a picture scrolls instead.
    if (!frame.querySelector("[data-actual]")) move(getComputedStyle(dialog).direction === "rtl" ? -by : by);
  }

  const arrows = [
    button(texts.previous, "back", "M15 5l-7 7 7 7", () => move(-1)),
    button(texts.next, "forward", "M9 5l7 7-7 7", () => move(1)),
  ];
  const close = button(texts.close, "close", "M6 6l12 12M18 6L6 18", () => dialog.close());
  close.autofocus = true;
  dialog.append(
    create("style", { textContent: STYLES }),
    frame,
    caption,
    ...(pictures.length > 1 ? arrows : []),
    close,
  );

  onSwipe(frame, moveRight);
  frame.onclick = ({ target }) => void (target === frame && dialog.close());
  dialog.onkeydown = ({ key, target, altKey }) => {
    if (key === "Enter" && target === frame) frame.firstElementChild?.toggleAttribute("data-actual");
    if (/^Arrow(Left|Right)$/.test(key) && !altKey) moveRight(key === "ArrowRight" ? 1 : -1);
  };
  closeOnBack(dialog);
  dialog.onclose = () => {
    dialog.remove();
    first.focus({ preventScroll: true });
  };
  // In a site's own layout, the theme's styles reach no further than its root.
  (first.closest(".md-blog-root") ?? document.body).append(dialog);
  dialog.showModal();
  move(0);
}
