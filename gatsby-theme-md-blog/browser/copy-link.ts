const CONFIRMATION_MS = 2000;

// With no script or no clipboard, the link stays one to the post itself, which a browser's own menu can copy.
customElements.define(
  "md-blog-copy-link",
  class extends HTMLElement {
    connectedCallback(): void {
      const link = this.querySelector("a");
      if (!link || !navigator.clipboard) return;
      const { done }: { done: string } = JSON.parse(this.dataset.settings ?? "");
      const label = link.textContent;
      link.setAttribute("aria-live", "polite");
      link.onclick = (event) => {
        event.preventDefault();
        navigator.clipboard.writeText(link.href).then(
          () => {
            link.textContent = done;
            setTimeout(() => (link.textContent = label), CONFIRMATION_MS);
          },
          () => {
            link.textContent = link.href;
            getSelection()?.selectAllChildren(link);
          },
        );
      };
    }
  },
);

export {};
