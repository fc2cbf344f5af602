import { parse as parseToml } from "smol-toml";
import { parse as parseYaml } from "yaml";
import { isData, textAt, valueAt, type Data } from "../../dialects/data.js";
import { describeError } from "../../problems/problem.js";
import type { OldFolder } from "./old-site.js";

export const DATA_FILE = /\.(toml|ya?ml|json)$/;

/** What a TOML, YAML or JSON file holds, as plain JSON. */
export function readData(folder: OldFolder, file: string): unknown {
  try {
    const text = folder.text(file);
    const data: unknown = file.endsWith(".toml")
      ? parseToml(text)
      : parseYaml(text, { merge: true, uniqueKeys: false, logLevel: "error" });
    return JSON.parse(JSON.stringify(data ?? null));
  } catch (cause) {
    // The parsers go on to quote the file, which may hold secrets.
    const [reason = ""] = describeError(cause).split("\n");
    const line = isData(cause) && typeof cause.line === "number" ? `:${cause.line}` : "";
    throw new Error(`cannot read ${file}${line} of the old site: ${reason.replace(/:$/, "")}`, { cause });
  }
}

export function readTable(folder: OldFolder, file: string | undefined): Data {
  const data = file && readData(folder, file);
  return isData(data) ? data : {};
}

/** Tables are merged at every depth, whatever the case of their keys. */
export function mergeTables(base: Data, over: Data): Data {
  const merged = new Map(Object.entries(base).map(([key, value]) => [key.toLowerCase(), [key, value] as const]));
  for (const [key, value] of Object.entries(over)) {
    const [, old] = merged.get(key.toLowerCase()) ?? [];
    merged.set(key.toLowerCase(), [key, isData(old) && isData(value) ? mergeTables(old, value) : value]);
  }
  return Object.fromEntries(merged.values());
}

const isBlank = (value: unknown): boolean =>
  typeof value === "object" && value
    ? Object.values(value).every(isBlank)
    : [undefined, null, ""].includes(value as string);

/** An old config that remembers which of its settings were taken, so that the others can be listed. */
export class Config {
  private readonly taken = new Set<string>();

  constructor(readonly data: Data) {}

  take(path: string): unknown {
    this.taken.add(path.toLowerCase());
    return valueAt(this.data, path);
  }

  /** Takes each setting that `part`, a copy of some of them, has. */
  takeAll(part: Data, prefix = ""): Data {
    for (const [key, value] of Object.entries(part)) {
      if (isData(value)) this.takeAll(value, `${prefix}${key}.`);
      else this.take(prefix + key);
    }
    return part;
  }

  /** Takes the first of these settings that is some text, and those that repeat it. */
  text(...paths: string[]): string | undefined {
    const text = paths.map((path) => textAt(this.data, path)).find(Boolean);
    for (const path of paths) if (text && textAt(this.data, path) === text) this.take(path);
    return text;
  }

  count(...paths: string[]): number | undefined {
    return Number(this.text(...paths)) || undefined;
  }

  /** The names of the settings that were not taken. Their values are left out, as one may be a secret. */
  unread(data = this.data, prefix = ""): string[] {
    return Object.entries(data).flatMap(([key, value]) => {
      const path = prefix + key;
      if (isBlank(value) || this.taken.has(path.toLowerCase())) return [];
      const isPartlyTaken = [...this.taken].some((one) => one.startsWith(`${path.toLowerCase()}.`));
      return isPartlyTaken && isData(value) ? this.unread(value, `${path}.`) : [path];
    });
  }
}
