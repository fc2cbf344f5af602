import fs from "node:fs";
import path from "node:path";
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from "yaml";
import { languageTag } from "../locales/language-tags.js";
import { DEFAULT_AUTHORS_PATH } from "../options/schema.js";
import type { Settings } from "../options/settings.js";
import { readSocial } from "../options/site-metadata.js";
import { nearest } from "../problems/nearest.js";
import { describeError, type Report } from "../problems/problem.js";
import type { Json } from "../schema/results.js";
import { decode } from "./decode.js";
import type { KnownAuthor } from "./entry.js";
import { pick, plainText } from "./fields/lookup.js";
import { isObject } from "./front-matter/parsed.js";
import { termSlug } from "./paths/slugs.js";

/** Each field, in the theme's spelling and then in those of other generators. */
const FIELDS = {
  name: ["name"],
  bio: ["bio", "description", "summary"],
  url: ["url", "website"],
  avatar: ["avatar", "picture", "image", "imageUrl"],
  social: ["social", "socials", "links"],
};

const SHAPE = "Write a key for each author, and below it, indented, name: and any of bio, url, avatar and social.";

interface Described {
  key: string;
  value: Json;
  /** The line of one of its fields, else its own. */
  lineOf: (field?: string) => number;
}

type Complain = (line: number | undefined, message: string, fix: string) => void;

export const authorsFile = ({ root, authorsPath }: Settings): string => path.resolve(root, authorsPath);

/** The file's authors, which are an object, or a list whose items have an `id`. */
function parse(text: string, complain: Complain): Described[] {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const lineAt = (node: unknown): number => lineCounter.linePos((isNode(node) && node.range?.[0]) || 0).line;
  const { contents, errors } = document;
  if (errors[0]) {
    const { line } = lineCounter.linePos(errors[0].pos[0]);
    complain(line, `the authors cannot be read: ${errors[0].message}`, `${SHAPE} Quote a text that has a colon.`);
    return [];
  }
  const describe = (key: unknown, node: unknown): Described => {
    const value = (isNode(node) ? node.toJS(document) : null) as Json;
    const fields = isMap(node) ? node.items.map((pair) => pair.key).filter(isScalar) : [];
    return {
      key: String(isScalar(key) ? key.source : (pick(value, ["id", "key", "name"]) ?? "")),
      value,
      lineOf: (field) => lineAt(fields.find((name) => name.value === field) ?? key ?? node),
    };
  };
  if (isMap(contents)) return contents.items.map(({ key, value }) => describe(key, value));
  if (isSeq(contents)) return contents.items.map((item) => describe(undefined, item));
  if (contents?.toString()) complain(lineAt(contents), "expected keys and authors", SHAPE);
  return [];
}

/** One text, under the empty tag, or a text for each language. */
function readBios(bio: Json | undefined, complain: (message: string, fix: string) => void): Record<string, string> {
  if (bio === undefined) return {};
  const bios = (isObject(bio) ? Object.entries(bio) : [["", bio] as const]).map(([lang, text]) => [
    lang && languageTag(lang),
    plainText(text),
  ]);
  const sound = bios.filter(([lang, text]) => lang !== undefined && text);
  if (sound.length < bios.length) complain("is not text", "Write text, or a text for each language: { en: …, fr: … }.");
  return Object.fromEntries(sound);
}

function readAuthor({ key, value, lineOf }: Described, complain: Complain): KnownAuthor | undefined {
  const fields = typeof value === "string" ? { name: value } : value;
  if (!key || !isObject(fields)) {
    complain(lineOf(), `"${key}" does not describe an author`, SHAPE);
    return undefined;
  }
  const known = Object.values(FIELDS).flat();
  // Other keys are welcome: the file may serve the site's own pages too.
  for (const field of Object.keys(fields).filter((field) => !known.includes(field))) {
    const meant = nearest(field, Object.keys(FIELDS), field.length > 3 ? 2 : 1);
    if (meant && !pick(fields, [meant]))
      complain(lineOf(field), `${key} has an unknown ${field}`, `Did you mean ${meant}?`);
  }
  const about = (field: string) => (cause: string, fix: string) =>
    complain(lineOf(field), `the ${field} of ${key} ${cause}`, fix);

  const name = plainText(pick(fields, FIELDS.name))?.normalize("NFC");
  if (!name) about("name")("is missing, so the key is shown", "Add a name, in quotes if it is a number.");
  const url = plainText(pick(fields, FIELDS.url));
  const isUrl = /^(https?:\/\/|mailto:|\/)\S*$/i.test(url ?? "");
  if (url && !isUrl) about("url")("is not a URL", "Begin it with https://, or with / for a page of the site.");
  const links = pick(fields, FIELDS.social) ?? [];
  const social = readSocial(links);
  if (typeof links !== "object" || social.length < Object.keys(links).length) {
    about("social")("has a link that is not a full URL", "Write each as GitHub: https://github.com/name.");
  }
  const avatar = plainText(pick(fields, FIELDS.avatar));
  return {
    key,
    slug: termSlug(key),
    name: name ?? key,
    bios: readBios(pick(fields, FIELDS.bio), about("bio")),
    url: isUrl ? url : undefined,
    avatar: avatar ? { reference: avatar, line: lineOf("avatar") } : undefined,
    social,
  };
}

function reportAbsence(file: string, settings: Settings, report: Report): void {
  const kind = "missing-authors-file";
  const namesake = [".yaml", ".json"].map((ending) => file.replace(/\.yml$/, ending)).find(fs.existsSync);
  if (settings.authorsPath !== DEFAULT_AUTHORS_PATH) {
    const message = `there is no file at authorsPath: ${settings.authorsPath}`;
    report({ severity: "warning", kind, message, fix: "Give its path from the site's root, or remove the option." });
  } else if (namesake) {
    const fix = "If it describes the blog's authors, set authorsPath to it.";
    report({ severity: "hint", kind, file: namesake, line: 1, message: "the theme reads only authors.yml", fix });
  }
}

/** The authors that the site describes, in the file's order. */
export function readAuthors(settings: Settings, report: Report): KnownAuthor[] {
  const file = authorsFile(settings);
  if (!fs.existsSync(file)) {
    reportAbsence(file, settings, report);
    return [];
  }
  const complain: Complain = (line, message, fix) =>
    report({ severity: "warning", kind: "invalid-author", file, line, message, fix });
  const bySlug = new Map<string, KnownAuthor>();
  try {
    const text = decode(fs.readFileSync(file), (finding) => report({ severity: "warning", ...finding, file }));
    for (const described of parse(text, complain)) {
      const author = readAuthor(described, complain);
      const twin = author && bySlug.get(author.slug);
      if (twin) complain(described.lineOf(), `${author.key} would have the page of ${twin.key}`, "Change one key.");
      else if (author) bySlug.set(author.slug, author);
    }
  } catch (error) {
    complain(undefined, `the authors cannot be read: ${describeError(error)}`, "authorsPath is a YAML or JSON file.");
  }
  return [...bySlug.values()];
}
