/** A section is the current one once its heading is above this share of the window. */
const READING_LINE = 0.25;

function markCurrent(contents: HTMLElement): void {
  const links = Array.from(contents.querySelectorAll("a"));
  // The last sections of a page may never get as far as the line.
  const atEnd = window.scrollY > 0 && window.scrollY + window.innerHeight >= document.documentElement.scrollHeight - 2;
  const line = window.innerHeight * (atEnd ? 1 : READING_LINE);
  const passed = links.filter((link) => {
    const heading = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    return heading && heading.getBoundingClientRect().top < line;
  });
  const current = passed.pop();
  if (current?.hasAttribute("aria-current")) return;
  for (const link of links) link.removeAttribute("aria-current");
  if (!current) return;
  current.setAttribute("aria-current", "location");
  contents.scrollTop = current.offsetTop - contents.clientHeight / 2;
}

function giveWayToImages(contents: HTMLElement): void {
  const { top, bottom } = contents.getBoundingClientRect();
  const images = Array.from(document.querySelectorAll("[data-align=wide],[data-align=full]"));
  const covered = images
    .map((image) => image.getBoundingClientRect())
    .some((box) => box.top < bottom && box.bottom > top);
  contents.toggleAttribute("data-covered", covered);
}

function update(): void {
  const contents = document.querySelector<HTMLElement>("md-blog-contents");
  if (!contents?.offsetHeight) return;
  markCurrent(contents);
  giveWayToImages(contents);
}

window.addEventListener("scroll", update, { passive: true });
window.addEventListener("resize", update);

customElements.define(
  "md-blog-contents",
  class extends HTMLElement {
    connectedCallback(): void {
      requestAnimationFrame(update);
    }
  },
);

export {};
