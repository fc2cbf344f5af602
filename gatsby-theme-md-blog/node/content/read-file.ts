import fs from "node:fs";
import path from "node:path";
import { dialectOf } from "../dialects/index.js";
import { readBody } from "../dialects/tags/read-body.js";
import { isMdxFile } from "../fs/file-kinds.js";
import { editionIn, isMultilingual } from "../options/editions.js";
import { listStyleOf, sectionOf } from "../options/sections.js";
import type { Settings } from "../options/settings.js";
import { describeError } from "../problems/problem.js";
import { bodyFrom } from "../scanning/body.js";
import { decode } from "./decode.js";
import { readCanonical } from "./fields/canonical.js";
import { lastUpdate, readDates } from "./fields/dates.js";
import { readImages } from "./fields/images.js";
import { readLanguage } from "./fields/language.js";
import { createLookup, firstText } from "./fields/lookup.js";
import { readNames } from "./fields/names.js";
import { readPinned } from "./fields/pinned.js";
import { readSectionFields } from "./fields/section-fields.js";
import { inZone, shownTime } from "./fields/shown-time.js";
import { readFileName } from "./file-name.js";
import { findMisplaced } from "./front-matter/misplaced.js";
import { parseFrontMatter } from "./front-matter/parse.js";
import { splitFrontMatter } from "./front-matter/split.js";
import { MAX_FILE_BYTES, overLimit } from "./limits.js";
import { oldFileOf, understood } from "./old-files.js";
import { wantedAliases, wantedPath } from "./paths/wanted-path.js";
import { finishPath } from "./paths/written-path.js";
import { checkMarkdownLimits } from "./prose/check-limits.js";
import type { Post, Reading, Source } from "./source.js";
import { HELD_BACK, isInDraftsFolder, readIntent } from "./status.js";
import { openingWords, readMdxTitle, readTitle, titleFromName } from "./title.js";
import { Unreadable, type Finding, type Warn } from "./unreadable.js";

const foldersOf = ({ file, folder }: Source): string[] =>
  path.relative(path.dirname(folder), path.dirname(file)).split(path.sep);

function readText({ file }: Source, warn: Warn, keepsVerticalTabs?: boolean): string {
  if (fs.statSync(file).size > MAX_FILE_BYTES) {
    throw overLimit("the file is over the limit of 5 MB", undefined, "Split it, or move embedded images to files.");
  }
  return decode(fs.readFileSync(file), warn, keepsVerticalTabs);
}

function readPost(source: Source, settings: Settings, warn: Warn): Post | undefined {
  const { kind, file, introduces } = source;
  const section = kind === "post" ? sectionOf(source, settings) : undefined;
  const dialect = dialectOf(settings);
  const typed = readText(source, warn, dialect.keepsVerticalTabs);
  const text = typed.replaceAll("\v", "");
  const lines = text.split("\n");
  const { block, bodyStart } = splitFrontMatter(lines);
  const frontMatter = parseFrontMatter(block, warn);
  const oldFile = oldFileOf(source, settings);
  const meant = understood(frontMatter, oldFile, block?.text ?? "", dialect);
  const lookup = createLookup(meant);
  const fileName = readFileName(source, settings);
  const misplaced = block ? undefined : findMisplaced(lines, warn);
  const ownIntent = readIntent(misplaced ? createLookup(misplaced) : lookup, source, foldersOf(source), warn);
  const heldBack = ownIntent === "draft" || introduces ? undefined : dialect.holdsBack?.(oldFile);
  if (heldBack) warn({ kind: HELD_BACK, ...heldBack });
  const intent = heldBack ? "draft" : ownIntent;

  const written = bodyFrom({ text: typed, lines: lines.map((_, index) => index + 1) }, bodyStart);
  const post = { file, title: firstText(lookup("title"))?.text, frontmatter: meant.values };
  const rewriting = { post, file: oldFile, frontMatter: meant.written, report: warn };
  // In MDX, braces hold JavaScript, and no generator's tags.
  const { body: translated, unknownTags } = isMdxFile(file)
    ? { body: dialect.rewriteMdx?.(written, warn) ?? written, unknownTags: [] }
    : readBody(written, rewriting, dialect, settings);
  checkMarkdownLimits(translated);
  const { title, body } = (isMdxFile(file) ? readMdxTitle : readTitle)(lookup, bodyFrom(translated, 0), warn);
  const dates = readDates(lookup, fileName.relative, settings.timeZone, warn);
  if (dates.date && dialect.daysInSiteZone) dates.date = inZone(dates.date, settings.timeZone);
  const ofSection = section && readSectionFields(lookup, section, warn);
  const summary = firstText(lookup("summary", "description", "excerpt", "spoiler"))?.text;
  const images = readImages(lookup);
  const saysMore = ofSection?.externalUrl || (introduces && (summary || images.cover));
  if (!text.trim() || (!title && !dates.date && !written.text && !saysMore)) {
    if (!introduces) warn({ kind: "empty-file", message: "skipped: it has no title, date or text" });
    return undefined;
  }
  if (dates.fault && intent !== "draft") throw new Unreadable(dates.fault);
  const needsDate =
    kind === "post" && !dialect.allowsNoDate && section?.order !== "title" && section?.order !== "weight";
  if (dates.fault) warn(dates.fault);
  else if (!dates.date && needsDate && intent !== "draft") {
    const fix = "Add a date, such as date: 2019-09-21, or move a plain page to pagesPath.";
    warn({ kind: "missing-date", line: 1, message: "the post has no date, so it comes last in lists", fix });
  }

  const names = readNames(lookup, warn);
  const lang = readLanguage(lookup, warn) ?? fileName.lang;
  const edition = lang && isMultilingual(settings) ? editionIn(lang, settings) : undefined;
  const isNote = !title && section && listStyleOf(source, settings) === "full";
  const standIn = isNote && (openingWords(body.text) ?? ofSection?.externalUrl?.replace(/^\w+:..|\/$/g, ""));
  const fields: Post["fields"] = {
    kind,
    file,
    title: title ?? (standIn || (isNote && dates.date?.day) || titleFromName(fileName.name)),
    isUntitled: (!title && Boolean(isNote || introduces)) || undefined,
    section: source.section,
    introduces,
    ...ofSection,
    summary,
    date: dates.date,
    updated: lastUpdate(dates),
    ...names,
    tags: [...new Set([...names.tags, ...(dialect.tagsInText?.(body.text) ?? []).map(({ name }) => name)])],
    categories: [...new Set([...fileName.categories, ...names.categories])],
    lang,
    edition: edition?.edition,
    sourceName: fileName.sourceName,
    translationKey: firstText(lookup("translationKey"))?.text,
    pinned: readPinned(lookup, warn),
    canonical: readCanonical(lookup, settings, warn),
    ...images,
    disqusId: firstText(lookup("disqusId", "disqus_identifier"))?.text,
    frontmatter: frontMatter.values,
    body: body.text,
    bodyLines: body.lines,
  };
  const date = dialect.url && dates.date && shownTime(dates.date, settings.timeZone);
  const oldUrl = dialect.url?.({ ...oldFile, frontMatter: meant.written, title: fields.title, date, lang });
  const wanted = wantedPath(lookup, { ...fields, oldUrl }, fileName, settings, warn);
  const aliases = wantedAliases(lookup, (url) => dialect.alias?.(url, wanted.path) ?? url, settings, warn);
  if (wanted.isHome) {
    aliases.push({ path: finishPath(path.posix.join(wanted.path, "index/"), settings), line: 1 });
    const message = "this page is the home page, so the list of posts begins at page/1/";
    const fix = "To show its text above the list, move it to _index.md in contentPath, and set intros: true.";
    warn({ severity: "hint", kind: "home-page", message, fix });
  }
  return { fields, intent, dates, wanted, unknownTags, aliases };
}

/** Never throws: whatever the bytes, there is a post or a finding that says why not. */
export function readFile(source: Source, settings: Settings): Reading {
  const findings: Finding[] = [];
  try {
    return {
      post: readPost(source, settings, (finding) => findings.push({ severity: "warning", ...finding })),
      findings,
    };
  } catch (error) {
    const { finding } =
      error instanceof Unreadable
        ? error
        : new Unreadable({ kind: "unreadable-file", message: `cannot be read: ${describeError(error)}` });
    // What could never be published does not stop a build.
    return {
      findings: [...findings, isInDraftsFolder(foldersOf(source)) ? { ...finding, severity: "warning" } : finding],
    };
  }
}
