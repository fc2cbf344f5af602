import type { DialectName } from "../options/dialect-option.js";
import type { Settings } from "../options/settings.js";
import type { Dialect, OldConfig } from "./dialect.js";
import { hexoDialect } from "./hexo/index.js";
import { hugoDialect } from "./hugo/index.js";
import { jekyllDialect } from "./jekyll/index.js";
import { obsidianDialect } from "./obsidian/index.js";
import { zolaDialect } from "./zola/index.js";

const DIALECTS: Record<DialectName, (config: OldConfig) => Dialect> = {
  jekyll: jekyllDialect,
  hugo: hugoDialect,
  hexo: hexoDialect,
  zola: zolaDialect,
  obsidian: obsidianDialect,
};

/** Each step of each post asks. */
const made = new WeakMap<object, Dialect>();

/** The rules in force: none with no `dialect`. */
export function dialectOf({ dialect }: Pick<Settings, "dialect">): Dialect {
  if (!dialect) return {};
  const rules = made.get(dialect) ?? DIALECTS[dialect.name](dialect.config);
  made.set(dialect, rules);
  return rules;
}
