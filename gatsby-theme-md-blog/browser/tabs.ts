let panelCount = 0;

customElements.define(
  "md-blog-tabs",
  class extends HTMLElement {
    connectedCallback(): void {
      const panels = Array.from(this.querySelectorAll<HTMLElement>(":scope > .md-blog-tab:not([role])"));
      const list = document.createElement("div");
      list.setAttribute("role", "tablist");
      const select = (chosen: number): void =>
        panels.forEach((panel, at) => {
          tabs[at]?.setAttribute("aria-selected", String(at === chosen));
          tabs[at]?.setAttribute("tabindex", at === chosen ? "0" : "-1");
          panel.tabIndex = at === chosen ? 0 : -1;
          // So that find-in-page and links reach into it.
          if (at === chosen) panel.removeAttribute("hidden");
          else panel.setAttribute("hidden", "until-found");
        });
      const tabs = panels.map((panel, at) => {
        const tab = document.createElement("button");
        tab.id = `md-blog-tab-${++panelCount}`;
        panel.id ||= `${tab.id}-panel`;
        tab.setAttribute("role", "tab");
        tab.setAttribute("aria-controls", panel.id);
        // As plain text, a formula would be there three times. A link cannot stay one in a button.
        tab.innerHTML = panel.querySelector("strong")?.innerHTML ?? "";
        tab.querySelectorAll("a").forEach((link) => link.replaceWith(...Array.from(link.childNodes)));
        panel.setAttribute("role", "tabpanel");
        panel.setAttribute("aria-labelledby", tab.id);
        tab.onclick = () => select(at);
        panel.addEventListener("beforematch", () => select(at));
        tab.onkeydown = (event) => {
          const forward = this.matches(":dir(rtl)") ? -1 : 1;
          const to = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[event.key];
          if (to === undefined || event.altKey || event.metaKey) return;
          event.preventDefault();
          tabs.at(to % tabs.length)?.click();
          tabs.at(to % tabs.length)?.focus();
        };
        return tab;
      });
      list.append(...tabs);
      panels[0]?.before(list);
      const preferred = panels.findIndex((panel) => "selected" in panel.dataset);
      select(Math.max(0, preferred));
      const showTarget = (): void => {
        const target =
          Array.from(this.querySelectorAll("[id]")).find(({ id }) => `#${encodeURI(id)}` === window.location.hash) ??
          null;
        const at = panels.findIndex((panel) => panel.hidden && panel.contains(target));
        if (at < 0) return;
        select(at);
        target?.scrollIntoView();
      };
      showTarget();
      // Not every browser has `beforematch`.
      window.addEventListener("hashchange", showTarget);
    }
  },
);

export {};
