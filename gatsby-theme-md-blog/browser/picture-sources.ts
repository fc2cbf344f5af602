// A `<source>` asks for the system's scheme. This gives it the page's, which the toggle or `colorScheme` may have set.
const ASKS_FOR_SCHEME = /\(\s*prefers-color-scheme\s*:\s*(\w+)\s*\)/g;
const ALWAYS = "(min-width: 0px)";
const NEVER = "(max-width: 0px)";

function followPage(): void {
  const root = document.querySelector(".md-blog-root") ?? document.documentElement;
  const scheme = getComputedStyle(root).colorScheme.replace("normal", "light");
  const isChosen = scheme === "light" || scheme === "dark";
  for (const source of document.querySelectorAll<HTMLSourceElement>("picture > source[media]")) {
    const written = (source.dataset.media ??= source.media);
    const media = isChosen
      ? written.replace(ASKS_FOR_SCHEME, (_, asked) => (asked === scheme ? ALWAYS : NEVER))
      : written;
    if (source.media !== media) source.media = media;
  }
}

followPage();
// For the toggle, the theme's or a site's own, and for the pictures that Gatsby's router brings.
new MutationObserver(followPage).observe(document.documentElement, {
  attributeFilter: ["data-md-blog-scheme", "data-theme", "class"],
  childList: true,
  subtree: true,
});

export {};
