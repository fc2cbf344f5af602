import type { Strings } from "../../locales/strings.js";

/** The theme's five, each with the names that Obsidian, Docusaurus and VitePress have for the like. */
const KINDS = [
  { kind: "note", icon: "fas fa-circle-info", others: "info abstract summary tldr todo quote cite" },
  { kind: "tip", icon: "fas fa-lightbulb", others: "hint success check done" },
  { kind: "important", icon: "fas fa-circle-exclamation", others: "question help faq example" },
  { kind: "warning", icon: "fas fa-triangle-exclamation", others: "warn attention" },
  { kind: "caution", icon: "fas fa-hand", others: "danger error failure fail missing bug" },
];

const BY_NAME = new Map(KINDS.flatMap((one) => [one.kind, ...one.others.split(" ")].map((name) => [name, one])));

/** `name` is in lower case. */
export function findCalloutKind(name: string): { kind: string; icon: string } | undefined {
  return BY_NAME.get(name);
}

/** The title of a callout that gives none: its name, translated where the theme has the word. */
export function calloutTitle(name: string, strings: Strings): string {
  const titles: Record<string, string> = {
    note: strings.calloutNote,
    info: strings.calloutInfo,
    tip: strings.calloutTip,
    important: strings.calloutImportant,
    warning: strings.calloutWarning,
    warn: strings.calloutWarning,
    caution: strings.calloutCaution,
    danger: strings.calloutDanger,
    details: strings.calloutDetails,
    faq: "FAQ",
    tldr: "TL;DR",
  };
  return titles[name] ?? name.charAt(0).toUpperCase() + name.slice(1);
}
