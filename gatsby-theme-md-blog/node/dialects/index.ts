import type { DialectName } from "../options/dialect-option.js";
import type { Settings } from "../options/settings.js";
import type { Dialect, OldConfig } from "./dialect.js";

const DIALECTS: Partial<Record<DialectName, (config: OldConfig) => Dialect>> = {
  jekyll: () => ({ smartPunctuation: true }),
  hugo: () => ({ smartPunctuation: true }),
  hexo: () => ({ smartPunctuation: true, breaks: true }),
};

/** The rules in force: none with no `dialect`. */
export function dialectOf({ dialect }: Pick<Settings, "dialect">): Dialect {
  return (dialect && DIALECTS[dialect.name]?.(dialect.config)) ?? {};
}
