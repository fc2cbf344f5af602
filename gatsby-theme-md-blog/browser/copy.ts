const CONFIRMATION_MS = 2000;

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
          await navigator.clipboard.writeText(this.dataset.commands ?? code.textContent);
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
