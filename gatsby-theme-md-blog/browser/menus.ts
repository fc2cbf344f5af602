// The header's menus are `details` elements, which open and close with no script. This adds the other ways to close one.
const OPEN = "details[open]:is(.md-blog-menu, .md-blog-submenu, .md-blog-language-switch)";
const EDGE_GAP = 8;

const openMenus = (): HTMLDetailsElement[] => Array.from(document.querySelectorAll<HTMLDetailsElement>(OPEN));

function closeOthers({ target }: Event): void {
  for (const menu of openMenus()) {
    // The links of a folded navigation are beside its `details`.
    const area = menu.matches(".md-blog-menu") ? menu.parentElement : menu;
    if (!area?.contains(target as Node)) menu.open = false;
  }
}

function keepOnScreen({ target }: Event): void {
  const list = openMenus()
    .find((menu) => menu === target)
    ?.querySelector("ul");
  if (!list) return;
  list.style.translate = "";
  const { left, right } = list.getBoundingClientRect();
  const room = document.documentElement.clientWidth - EDGE_GAP - right;
  list.style.translate = `${Math.max(EDGE_GAP - left, Math.min(0, room))}px`;
}

document.addEventListener("toggle", keepOnScreen, true);
document.addEventListener("click", closeOthers);
document.addEventListener("keyup", (event) => event.key === "Tab" && closeOthers(event));
document.addEventListener("keydown", ({ key }) => {
  const innermost = key === "Escape" && openMenus().pop();
  if (!innermost) return;
  innermost.open = false;
  innermost.querySelector("summary")?.focus();
});

export {};
