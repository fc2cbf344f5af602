import type { DateOrder } from "../import/export-date.js";
import { KENTICO_FIELDS, type FieldMap } from "../import/fields.js";
import { importPosts, type Destination } from "../import/import-posts.js";
import { readMediaTable } from "../import/media-table.js";
import { readExport, readFileWith } from "../import/read-export.js";
import type { Failure } from "../import/record.js";
import { describeError } from "../problems/problem.js";

export interface ImportFlags extends Destination {
  map?: Partial<FieldMap>;
  rewrite?: [string, string][];
  media?: string;
  dateOrder?: DateOrder;
}

function reportFailure({ label, cause }: Failure): void {
  console.error(`error    ${label}: ${cause}`);
}

/** Counts the skipped records by kind: `2 attachment, 1 trash`. */
function countByKind(kinds: string[]): string {
  const counts = new Map<string, number>();
  for (const kind of kinds) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return [...counts].map(([kind, count]) => `${kind}: ${count}`).join(", ");
}

/** Imports an export and tells the user how it goes. Says whether every post was imported. */
export function runImport(exportFile: string, flags: ImportFlags): boolean {
  const media = flags.media ? readFileWith(flags.media, readMediaTable) : new Map<string, string>();
  const fields = { ...KENTICO_FIELDS, ...flags.map };
  const { format, failures, ...found } = readExport(exportFile, fields, new Date(), flags.dateOrder);
  const posts = found.posts.filter(({ kind }) => kind === "post" || flags.pages);
  const leftPages = found.posts.filter(({ kind }) => kind === "page" && !flags.pages);
  const skipped = [...found.skipped, ...leftPages.map(({ kind }) => kind)];
  failures.forEach(reportFailure);

  const totals = { written: 0, exists: 0, failed: failures.length, drafts: 0 };
  const warned: string[] = [];
  let done = 0;
  for (const outcome of importPosts(posts, { format, rules: { rewrites: flags.rewrite ?? [], media } }, flags)) {
    const progress = `[${++done}/${posts.length}]`;
    totals[outcome.state]++;
    if (outcome.state === "failed") {
      reportFailure({ label: outcome.post.label, cause: describeError(outcome.error) });
    } else if (outcome.state === "exists") {
      console.error(`${progress} ${outcome.file} exists, and was left as it is`);
    } else {
      console.log(`${progress} ${outcome.file}${outcome.post.draft ? " (draft)" : ""}`);
      for (const message of new Set(outcome.warnings.map(({ message }) => message))) {
        console.error(`warning  ${outcome.file}  ${message}`);
      }
      warned.push(...outcome.warnings.map(({ kind }) => kind));
      totals.drafts += Number(outcome.post.draft);
    }
  }

  const summary = [
    `${flags.dryRun ? "Would import" : "Imported"} ${totals.written}${totals.drafts ? ` (drafts: ${totals.drafts})` : ""}.`,
    skipped.length && `Skipped ${skipped.length} (${countByKind(skipped)}).`,
    leftPages.length && "Add --pages content/pages to import the pages too.",
    warned.length && `Warnings: ${warned.length} (${countByKind(warned)}).`,
    totals.exists && `Not overwritten: ${totals.exists}. Add --force to overwrite.`,
    totals.failed && `Failed: ${totals.failed}.`,
    flags.dryRun && "This was a dry run: nothing was written.",
  ];
  console.log(["", ...summary.filter(Boolean)].join("\n"));
  return totals.failed + totals.exists === 0;
}
