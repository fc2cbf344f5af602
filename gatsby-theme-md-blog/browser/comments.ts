interface Settings {
  script: string;
  failed: string;
  giscus?: Record<string, string>;
  disqus?: { url: string; title: string; identifier?: string };
}

type DisqusConfig = (this: { page: object }) => void;

const host = window as { disqus_config?: DisqusConfig; DISQUS?: { reset: (options: object) => void } };

const AUTOMATIC = "preferred_color_scheme";
let chosenTheme = AUTOMATIC;

/** The reader's choice, or in a site's own layout that site's scheme. None where the system decides. */
function pageScheme(): string | undefined {
  const root = document.querySelector(".md-blog-root");
  if (!root) return document.documentElement.dataset.mdBlogScheme;
  const { colorScheme } = getComputedStyle(root);
  if (!colorScheme.includes("dark")) return "light";
  return colorScheme.includes("light") ? undefined : "dark";
}

const giscusTheme = (): string => (chosenTheme === AUTOMATIC && pageScheme()) || chosenTheme;

window.addEventListener("md-blog-scheme", () => {
  const frame = document.querySelector<HTMLIFrameElement>("iframe.giscus-frame");
  frame?.contentWindow?.postMessage({ giscus: { setConfig: { theme: giscusTheme() } } }, new URL(frame.src).origin);
});

function load(comments: HTMLElement, prompt: HTMLElement): void {
  const { script: src, failed, giscus, disqus }: Settings = JSON.parse(comments.dataset.settings ?? "");
  const thread = comments.lastElementChild as HTMLElement;
  prompt.hidden = true;
  thread.focus();

  if (disqus) {
    host.disqus_config = function () {
      Object.assign(this.page, disqus, { url: new URL(disqus.url, window.location.href).href });
    };
    // Its script runs once a visit; after a move by Gatsby's router it is asked for the next thread.
    if (host.DISQUS) return host.DISQUS.reset({ reload: true, config: host.disqus_config });
  }

  const script = document.createElement("script");
  script.src = src;
  if (giscus) {
    script.crossOrigin = "anonymous";
    chosenTheme = giscus.theme ?? AUTOMATIC;
    Object.assign(script.dataset, giscus, { theme: giscusTheme() });
  }
  script.onerror = () => {
    prompt.hidden = false;
    prompt.querySelector("[role=status]")?.replaceChildren(failed);
    prompt.querySelector("button")?.focus();
    script.remove();
  };
  thread.before(script);
}

customElements.define(
  "md-blog-comments",
  class extends HTMLElement {
    connectedCallback(): void {
      const button = this.querySelector("button");
      const prompt = button?.parentElement;
      if (!prompt) return;
      button.onclick = () => load(this, prompt);
      // A reader who comes back from signing in to giscus has asked already.
      if (new URLSearchParams(window.location.search).has("giscus")) button.click();
    }
  },
);

export {};
