const RUNNABLE = /^(|module|(text|application)\/(x-)?(java|ecma)script)$/i;
const NEEDS_LOADING_PAGE = /\bdocument\.write|\bDOMContentLoaded\b|\bwindow\.onload\b|\(\s*["']load["']/;
const WRITES_DOCUMENT = /^https:\/\/gist\.github\.com\//;

const ranBefore = new Set<string>();

function needsFreshPage({ text, src, type }: HTMLScriptElement): boolean {
  // A name cannot be declared twice, and a module is evaluated once.
  const cannotRepeat = type === "module" ? Boolean(src) : /\b(const|let|class)\s/.test(text);
  return NEEDS_LOADING_PAGE.test(text) || WRITES_DOCUMENT.test(src) || (cannotRepeat && ranBefore.has(src || text));
}

const waitsForPage = (script: HTMLScriptElement): boolean =>
  script.type === "module" || (Boolean(script.src) && script.defer);

/** Runs scripts that came as `innerHTML`, in the order of a page load. Where only a real load will do, it reloads. */
export async function runScripts(
  scripts: HTMLScriptElement[],
  { seen, mayReload }: { seen: WeakSet<Element>; mayReload: boolean },
): Promise<void> {
  const runnable = scripts.filter((script) => script.isConnected && RUNNABLE.test(script.type) && !script.noModule);
  if (mayReload && runnable.some(needsFreshPage)) return window.location.reload();

  for (const script of runnable.filter((one) => !waitsForPage(one)).concat(runnable.filter(waitsForPage))) {
    // The reader has moved on.
    if (!script.isConnected) continue;
    const copy = document.createElement("script");
    for (const { name, value } of Array.from(script.attributes)) copy.setAttribute(name, value);
    copy.async = script.hasAttribute("async");
    copy.text = script.text;
    seen.add(copy);
    ranBefore.add(script.src || script.text);
    const loaded = new Promise((resolve) => ["load", "error"].forEach((type) => copy.addEventListener(type, resolve)));
    script.replaceWith(copy);
    if (copy.src && !copy.async) await loaded;
  }
}
