export { defaultLinkIcons } from "./options/default-link-icons.js";

export type { PluralForms, Strings } from "./locales/strings.js";
export type { SiteLook } from "./looks/index.js";
export type { LinkIconSites, SitePattern } from "./options/default-link-icons.js";
export type { LinkedFile } from "./options/file-options.js";
export type { ThemeOptions } from "./options/schema.js";
export type * from "./schema/results.js";
export type { TermKind } from "./urls/theme-paths.js";
