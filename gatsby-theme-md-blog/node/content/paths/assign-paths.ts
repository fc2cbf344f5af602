import path from "node:path";
import type { Settings } from "../../options/settings.js";
import type { Problem, Report } from "../../problems/problem.js";
import { pathKey } from "../../urls/paths.js";
import type { Claim, Content } from "../entry.js";
import { oldestFirst } from "../order.js";
import { isPublished } from "../status.js";
import { finishPath } from "./written-path.js";

type Owner = Claim | "theme";

// Two paths that differ only in case are one file on macOS and Windows.
const fileKey = (sitePath: string): string => pathKey(sitePath).toLowerCase();
const isSpelledOut = (claim: Claim): boolean => claim.wanted.line !== undefined;

function withSuffix(sitePath: string, suffix: string): string {
  const [ending = ""] = /(\/index)?\.html?$|\/$/i.exec(sitePath) ?? [];
  const start = sitePath.slice(0, sitePath.length - ending.length);
  return start ? `${start}-${suffix}${ending}` : `/${suffix}${ending}`;
}

function nameOf(owner: Owner, root: string): string {
  return owner === "theme" ? "a page of the theme" : path.relative(root, owner.entry.file).replaceAll(path.sep, "/");
}

function collision(claim: Claim, owner: Owner, root: string): Problem {
  const { entry, wanted } = claim;
  const place = { file: entry.file, line: wanted.line };
  const isConflict =
    owner !== "theme" &&
    [claim, owner].every((one) => isSpelledOut(one) && isPublished(one.entry)) &&
    pathKey(owner.wanted.path) === pathKey(wanted.path) &&
    // Translations often share a slug.
    owner.entry.lang === entry.lang;
  if (isConflict) {
    const message = `${nameOf(claim, root)} and ${nameOf(owner, root)} both ask for the URL ${wanted.path}`;
    return { ...place, severity: "error", kind: "duplicate-url", message, fix: "Change it in one of them." };
  }
  const message = `${wanted.path} is taken by ${nameOf(owner, root)}, so this ${entry.kind} is at ${entry.path}`;
  return { ...place, severity: "warning", kind: "url-collision", message, fix: "Set slug to choose its URL." };
}

function caseHint({ entry }: Claim, line: number | undefined, one: string, other: string): Problem {
  return {
    severity: "hint",
    kind: "url-case",
    file: entry.file,
    line,
    message: `${one} and ${other} differ only in case: they are one file on macOS and Windows, and Netlify lowers the case`,
    fix: "Use only one of the two, best in lower case.",
  };
}

function assignAliases(claims: Claim[], owners: Map<string, Owner>, root: string, report: Report): void {
  const spellings = new Map([...owners.keys()].map((key) => [key.toLowerCase(), key]));
  for (const claim of claims) {
    for (const { path: alias, line } of claim.aliases) {
      const owner = owners.get(pathKey(alias));
      if (!owner) {
        owners.set(pathKey(alias), claim);
        claim.entry.aliases.push(alias);
        const twin = spellings.get(fileKey(alias));
        const twinOwner = twin === undefined ? undefined : owners.get(twin);
        // Two spellings of one post's old URL lead to the same place, whichever a host keeps.
        const isHarmless = twinOwner === claim && twin !== pathKey(claim.entry.path);
        if (twin === undefined) spellings.set(fileKey(alias), pathKey(alias));
        else if (!isHarmless) report(caseHint(claim, line, alias, alias.endsWith("/") ? `${twin}/` : twin));
      } else if (owner !== claim) {
        const message = `the old URL ${alias} is taken by ${nameOf(owner, root)}, so it does not redirect here`;
        report({
          severity: "warning",
          kind: "alias-collision",
          file: claim.entry.file,
          line,
          message,
          fix: "Remove it.",
        });
      }
    }
  }
}

/**
 * Gives each entry its `path` and `aliases`. A URL goes to the theme, else to what is published, else to the file
 * that spells it out, else to the older post: so adding a post never moves another.
 */
export function assignPaths({ claims, withheld, problems }: Content, reserved: string[], settings: Settings): void {
  const { root } = settings;
  const hasNoPage = new Set<string | undefined>(withheld.map(({ file }) => file));
  const report: Report = (problem) => void (hasNoPage.has(problem.file) || problems.push(problem));
  const pages = new Map<string, Owner>(reserved.map((sitePath) => [fileKey(sitePath), "theme"]));
  const urls = new Map<string, Owner>(reserved.map((sitePath) => [pathKey(sitePath), "theme"]));
  const lastNumbers = new Map<string, number>();
  const take = (claim: Claim, sitePath: string): boolean => {
    if (pages.has(fileKey(sitePath)) || urls.has(pathKey(sitePath))) return false;
    pages.set(fileKey(sitePath), claim);
    urls.set(pathKey(sitePath), claim);
    claim.entry.path = sitePath;
    return true;
  };

  const move = (claim: Claim): void => {
    const { entry, wanted } = claim;
    const key = fileKey(wanted.path);
    const owner = pages.get(key) ?? urls.get(pathKey(wanted.path)) ?? "theme";
    const isTranslation = owner !== "theme" && owner.entry.lang !== entry.lang;
    let suffix = (isTranslation && entry.lang?.toLowerCase()) || entry.date?.day;
    while (!suffix || !take(claim, finishPath(withSuffix(wanted.path, suffix), settings))) {
      lastNumbers.set(key, (lastNumbers.get(key) ?? 1) + 1);
      suffix = String(lastNumbers.get(key));
    }
    entry.slug = `${wanted.slug}-${suffix}`;
    report(collision(claim, owner, root));
    const theirs = owner === "theme" ? wanted.path : owner.entry.path;
    if (fileKey(theirs) === key && pathKey(theirs) !== pathKey(wanted.path)) {
      report(caseHint(claim, wanted.line, wanted.path, theirs));
    }
  };

  for (const published of [true, false]) {
    const group = claims
      .filter(({ entry }) => isPublished(entry) === published)
      .sort((a, b) => Number(isSpelledOut(b)) - Number(isSpelledOut(a)) || oldestFirst(a.entry, b.entry));
    // All first choices are served before any second, which could be another's first.
    group.filter((claim) => !claim.entry.introduces && !take(claim, claim.wanted.path)).forEach(move);
    assignAliases(group, urls, root, report);
  }
}
