function openSearch(event: Event): void {
  const onPage = document.querySelector<HTMLElement>(":is(main, [role=main]) md-blog-search:not(dialog *) input");
  const dialog = document.querySelector<HTMLDialogElement>("md-blog-search-button dialog");
  if (!onPage && !dialog) return;
  event.preventDefault();
  if (onPage) return onPage.focus();
  dialog?.showModal();
  dialog?.querySelector("input")?.select();
}

window.addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey) return;
  // A layout with no Latin letters has its K where an American one does.
  if (/^[ -~]$/.test(event.key) ? /k/i.test(event.key) : event.code === "KeyK") openSearch(event);
});

customElements.define(
  "md-blog-search-button",
  class extends HTMLElement {
    connectedCallback(): void {
      const dialog = this.querySelector("dialog");
      this.onclick = (event) => {
        const target = event.target as Element;
        if (event.ctrlKey || event.metaKey || event.shiftKey) return;
        if (!dialog?.contains(target)) openSearch(event);
        // A click on the backdrop has the dialog itself as its target.
        else if (target === dialog || target.closest("a,[data-close]")) dialog.close();
      };
      // Left alone, the first Escape only empties the field.
      this.onkeydown = (event) => {
        if (event.key !== "Escape" || event.isComposing || !dialog?.open) return;
        event.preventDefault();
        dialog.close();
      };
    }
  },
);

export {};
