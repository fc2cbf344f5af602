import { createRequire } from "node:module";
import type { IconDefinition } from "@fortawesome/fontawesome-svg-core";

const require = createRequire(import.meta.url);

const PACKS: Record<string, string> = {
  fab: "brands",
  fas: "solid",
  far: "regular",
  "fa-brands": "brands",
  "fa-solid": "solid",
  "fa-regular": "regular",
};

/** The free FontAwesome icon of a name such as `fab fa-github`. Loads that icon alone, not its pack. */
export function findIcon(name: string): IconDefinition | undefined {
  const [, style = "", words = ""] = /^\s*(\S+)\s+fa(-[a-z0-9-]+)\s*$/.exec(name) ?? [];
  if (!Object.hasOwn(PACKS, style)) return undefined;
  const file = `fa${words.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase())}`;
  try {
    const icon = require(`@fortawesome/free-${PACKS[style]}-svg-icons/${file}`) as { definition: IconDefinition };
    return icon.definition;
  } catch {
    return undefined;
  }
}

/** Every valid name. Slow: for suggestions only. */
export function allIconNames(): string[] {
  return ["fab", "fas", "far"].flatMap((style) => {
    const pack = require(`@fortawesome/free-${PACKS[style]}-svg-icons`) as Record<
      string,
      Record<string, IconDefinition>
    >;
    return Object.values(pack[style] ?? {}).map((icon) => `${style} fa-${icon.iconName}`);
  });
}
