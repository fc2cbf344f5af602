const CONFIRMATION_MS = 2000;

/** The code as it is after the change, where it is marked as one. A patch is copied whole. */
function textOf(code: Element): string {
  const lines = Array.from(code.querySelectorAll<HTMLElement>(".line"));
  if (!lines.length) return code.textContent;
  const isPatch = code.matches(".language-diff");
  return lines
    .filter((line) => isPatch || line.dataset.diff !== "remove")
    .map((line) => line.textContent)
    .join("\n");
}

customElements.define(
  "md-blog-copy",
  class extends HTMLElement {
    connectedCallback(): void {
      const code = this.parentElement?.querySelector("pre code");
      if (!code) return;
      const { label = "", done = "" } = this.dataset;
      const button = document.createElement("button");
      button.type = "button";
      button.textContent = label;
      button.setAttribute("aria-live", "polite");
      button.onclick = async () => {
        try {
          await navigator.clipboard.writeText(textOf(code));
          button.textContent = done;
          setTimeout(() => (button.textContent = label), CONFIRMATION_MS);
        } catch {
          // Plain HTTP has no clipboard. Selected, the code is one keystroke from copied.
          getSelection()?.selectAllChildren(code);
        }
      };
      this.replaceChildren(button);
    }
  },
);

export {};
