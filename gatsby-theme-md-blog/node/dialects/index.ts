import { memoized } from "../fs/memoize.js";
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

/** Every step of every post asks for the rules, so they are made once for each `dialect` option. */
const made = new WeakMap<object, Dialect>();

/** The rules of the site's `dialect` option. Empty if it has none. */
export function dialectOf({ dialect }: Pick<Settings, "dialect">): Dialect {
  if (!dialect) return {};
  return memoized(made, dialect, () => DIALECTS[dialect.name](dialect.config));
}
