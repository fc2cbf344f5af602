// On the search page, the language switch takes the query along.
function keepQuery(event: Event): void {
  const link = (event.target as Element).closest("a");
  if (!link?.closest("[data-keeps-query]")) return;
  link.search = window.location.search;
  // Gatsby's router would go to the address that the link was drawn with.
  if (link.search) event.stopPropagation();
}

for (const type of ["click", "auxclick", "contextmenu"]) window.addEventListener(type, keepQuery, true);

export {};
