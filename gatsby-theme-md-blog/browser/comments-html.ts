const RUNNABLE = /^(|module|(text|application)\/javascript)$/i;

let hasRunScripts = false;

/** Scripts that come as `innerHTML` do not run, so each is replaced by a copy, in the order of a page load. */
async function runScripts(thread: HTMLElement): Promise<void> {
  const scripts = Array.from(thread.querySelectorAll("script")).filter(
    (one) => RUNNABLE.test(one.type) && !one.noModule,
  );
  const waits = (script: HTMLScriptElement): number =>
    Number(script.type === "module" || (!!script.src && script.defer));
  for (const script of scripts.sort((a, b) => waits(a) - waits(b))) {
    // The reader has moved on.
    if (!script.isConnected) continue;
    const copy = document.createElement("script");
    for (const { name, value } of Array.from(script.attributes)) copy.setAttribute(name, value);
    copy.text = script.text;
    await new Promise((resolve, reject) => {
      copy.addEventListener("load", resolve);
      copy.addEventListener("error", reject);
      script.replaceWith(copy);
      if (!copy.src) resolve(copy);
    });
    hasRunScripts = true;
  }
}

const markAsked = (mdBlogComments: boolean): void =>
  window.history.replaceState({ ...window.history.state, mdBlogComments }, "");

function load(comments: HTMLElement, prompt: HTMLElement): void {
  // A service's scripts expect to run once, so a second thread that Gatsby's router has brought gets a new page.
  if (hasRunScripts) {
    markAsked(true);
    return window.location.reload();
  }
  const { html, failed }: { html: string; failed: string } = JSON.parse(comments.dataset.settings ?? "");
  const thread = comments.lastElementChild as HTMLElement;
  prompt.hidden = true;
  thread.innerHTML = html;
  thread.focus();
  runScripts(thread).catch(() => {
    thread.replaceChildren();
    prompt.hidden = false;
    prompt.querySelector("[role=status]")?.replaceChildren(failed);
    prompt.querySelector("button")?.focus();
  });
}

customElements.define(
  "md-blog-comments-html",
  class extends HTMLElement {
    connectedCallback(): void {
      const button = this.querySelector("button");
      const prompt = button?.parentElement;
      if (!prompt) return;
      button.onclick = () => load(this, prompt);
      if (!window.history.state?.mdBlogComments) return;
      markAsked(false);
      button.click();
    }
  },
);

export {};
