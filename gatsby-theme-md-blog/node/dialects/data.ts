/** A config or front matter, written for another generator: any key may be missing, or of another type. */
export type Data = Record<string, unknown>;

export function isData(value: unknown): value is Data {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The value at a path such as `markup.goldmark`, whatever the case of its keys. */
export function valueAt(data: unknown, path: string): unknown {
  return path.split(".").reduce<unknown>((value, name) => {
    const entries = isData(value) ? Object.entries(value) : [];
    return entries.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1] ?? undefined;
  }, data);
}

const asText = (value: unknown): string | undefined =>
  ["string", "number"].includes(typeof value) ? String(value).trim() || undefined : undefined;

export function textAt(data: unknown, path: string): string | undefined {
  return asText(valueAt(data, path));
}

/** The items of a list, or the one value. */
export function listAt(data: unknown, path: string): unknown[] {
  return [valueAt(data, path) ?? []].flat();
}

export function textsAt(data: unknown, path: string): string[] {
  return listAt(data, path)
    .flat()
    .flatMap((item) => asText(item) ?? []);
}

export function dataAt(data: unknown, path: string): Data {
  const value = valueAt(data, path);
  return isData(value) ? value : {};
}

/** A switch, or `fallback` where it is not set. A table, which configures a feature, counts as not set. */
export function switchAt(data: unknown, path: string, fallback: boolean): boolean {
  const word = String(valueAt(data, path));
  return word === "true" || (word !== "false" && fallback);
}

/** A copy with other values for some keys, in whatever case they were. `undefined` removes a key. */
export function withValues(data: Data, changes: Data): Data {
  const changed = new Set(Object.keys(changes).map((key) => key.toLowerCase()));
  const kept = Object.entries(data).filter(([key]) => !changed.has(key.toLowerCase()));
  return Object.fromEntries([...kept, ...Object.entries(changes).filter(([, value]) => value !== undefined)]);
}

/** The source of a RegExp for a pattern with `*`, `**`, `?` and `{a,b}`. */
export function globSource(glob: string): string {
  const signs: Record<string, string> = { "**": ".*", "*": "[^/]*", "?": "[^/]" };
  const translate = (part: string): string =>
    part.replace(/\*\*|\{[^{}]*\}|[^\w/-]/g, (sign) => {
      if (/^\{.*\}$/.test(sign)) return `(?:${sign.slice(1, -1).split(",").map(translate).join("|")})`;
      return signs[sign] ?? `\\${sign}`;
    });
  return translate(glob);
}
