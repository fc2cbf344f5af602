// Each file of this folder runs in the reader's browser, inlined on its own, and so imports nothing.
// Globals such as `window.location` are spelled out, or the linter of `gatsby develop` stops the site.
const root = document.documentElement;
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

function isDark(): boolean {
  const chosen = root.dataset.mdBlogScheme;
  return chosen ? chosen === "dark" : systemIsDark.matches;
}

function announce(): void {
  for (const button of document.querySelectorAll("md-blog-scheme-toggle button")) {
    button.setAttribute("aria-pressed", String(isDark()));
  }
  dispatchEvent(new CustomEvent("md-blog-scheme", { detail: isDark() ? "dark" : "light" }));
}

function toggle(): void {
  const scheme = isDark() ? "light" : "dark";
  root.dataset.mdBlogScheme = scheme;
  try {
    localStorage.setItem("md-blog-scheme", scheme);
  } catch {
    // With storage forbidden, the choice lasts for this page.
  }
  announce();
}

function restore(): void {
  try {
    const scheme = localStorage.getItem("md-blog-scheme");
    if (scheme) root.dataset.mdBlogScheme = scheme;
  } catch {
    // There is nothing to restore.
  }
  announce();
}

systemIsDark.addEventListener("change", announce);
// The choice may have changed in another tab, or on the page that the reader comes back from.
window.addEventListener("storage", restore);
window.addEventListener("pageshow", restore);

customElements.define(
  "md-blog-scheme-toggle",
  class extends HTMLElement {
    connectedCallback(): void {
      this.addEventListener("click", toggle);
      announce();
    }
  },
);

export {};
