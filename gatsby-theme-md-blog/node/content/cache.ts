import fs from "node:fs";
import path from "node:path";
import v8 from "node:v8";
import type { Settings } from "../options/settings.js";
import { readFile } from "./read-file.js";
import type { Reading, Source } from "./source.js";

type Readings = Map<string, { stamp: string; reading: Reading }>;

function stampOf(source: Source): string | undefined {
  try {
    const { mtimeMs, ctimeMs, size } = fs.statSync(source.file);
    return JSON.stringify([mtimeMs, ctimeMs, size, source]);
  } catch {
    return undefined;
  }
}

function load(file: string, version: string): Readings {
  try {
    const cached = v8.deserialize(fs.readFileSync(file)) as { version: string; readings: Readings };
    return cached.version === version ? cached.readings : new Map();
  } catch {
    // There is none yet, or a killed build cut it short.
    return new Map();
  }
}

/** Lets `readContent` parse only the files that changed since an earlier call, in this process or the last. */
export class ContentCache {
  readonly #file: string;
  readonly #version: string;
  readonly #saved: Readings;
  readonly #used: Readings = new Map();
  #hasNews = false;

  /** `version` must change with the settings, and with the code that reads. */
  constructor(file: string, version: string) {
    this.#file = file;
    // Node's own data says what a time zone or a language tag means.
    this.#version = `${version} ${process.version}`;
    this.#saved = load(file, this.#version);
  }

  read(source: Source, settings: Settings): Reading {
    const stamp = stampOf(source);
    const known = this.#used.get(source.file) ?? this.#saved.get(source.file);
    const reading = known && known.stamp === stamp ? known.reading : readFile(source, settings);
    // A file that could not be read may have been locked for a moment.
    if (stamp && reading.post) {
      this.#used.set(source.file, { stamp, reading });
      this.#hasNews ||= reading !== known?.reading;
    }
    return reading;
  }

  /** Keeps, for the next process, what this one has read. */
  save(): void {
    if (!this.#hasNews && this.#used.size === this.#saved.size) return;
    fs.mkdirSync(path.dirname(this.#file), { recursive: true });
    fs.writeFileSync(this.#file, v8.serialize({ version: this.#version, readings: this.#used }));
  }
}
