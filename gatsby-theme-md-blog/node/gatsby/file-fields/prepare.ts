import fs from "node:fs";
import path from "node:path";
import type { CreatePagesArgs, Node } from "gatsby";
import type { GraphQLSchema } from "gatsby/graphql.js";
import type { Downloader } from "../../assets/remote/downloader.js";
import { inSite, isInside } from "../../fs/folders.js";
import { memoized } from "../../fs/memoize.js";
import type { Settings } from "../../options/settings.js";
import type { Report } from "../../problems/problem.js";
import { Catalogue } from "../../references/catalogue.js";
import { watchedFolders } from "../../references/file-index.js";
import type { Complaint } from "../../references/types.js";
import { pathFields } from "./directives.js";
import { fieldValues, type FieldValue } from "./field-values.js";
import { findInFolder } from "../../references/find-in-folder.js";
import { urlFields } from "./url-fields.js";
import { gatsbyState } from "../internals/state.js";
import { downloadFields } from "./downloads.js";
import { foldersSourcedByOthers } from "../files/other-sources.js";

interface Run {
  args: CreatePagesArgs;
  settings: Settings;
  schema: GraphQLSchema;
  report: Report;
  /** Reports a complaint with the file and the field that it is about. */
  complain(about: FieldValue, complaint: Complaint): void;
}

function sourceFileOf(node: Node | undefined, args: CreatePagesArgs): string | undefined {
  if (node?.internal.type === "File") return path.resolve(String(node.absolutePath));
  return node?.parent ? sourceFileOf(args.getNode(node.parent), args) : undefined;
}

function createComplain(args: CreatePagesArgs, report: Report): Run["complain"] {
  const texts = new Map<string, string[]>();
  const linesOf = (file: string): string[] =>
    memoized(texts, file, () => (fs.existsSync(file) ? fs.readFileSync(file, "utf8").split("\n") : []));
  return ({ node, place, value }, complaint) => {
    const file = sourceFileOf(node, args);
    // Nodes keep no positions, so this is the first line that holds the value.
    const line = (file && linesOf(file).findIndex((text) => text.includes(value)) + 1) || undefined;
    const field = `${node.internal.type}.${place}${file ? "" : ` of node ${node.id}`}`;
    report({ ...complaint, file, line, message: `${complaint.message} (in ${field})` });
  };
}

function checkPaths({ args, settings, schema, report, complain }: Run): void {
  const sourced = foldersSourcedByOthers(args, settings.root);
  const fields = pathFields(schema, settings, sourced);
  const known = [...watchedFolders(settings), ...sourced];
  for (const [field, { name, folder }] of fields) {
    if (known.some((other) => isInside(folder, other))) continue;
    fields.delete(field);
    const shown = inSite(folder, settings);
    const message = `${name} looks for files in ${shown}, which nothing sources`;
    report({ severity: "error", kind: "unsourced-folder", message, fix: `Add "${shown}" to fileFields.dirs.` });
  }
  if (!fields.size) return;

  const files = new Catalogue(args.getNodesByType("File").map((node) => path.resolve(String(node.absolutePath))));
  for (const found of fieldValues(schema, new Set(fields.keys()), args.getNodesByType)) {
    const { name = "", folder = "" } = fields.get(found.field) ?? {};
    const { file, complaint } = findInFolder(found.value, folder, files, settings);
    if (complaint) complain(found, complaint);
    if (settings.fileFields.verbose) {
      const result = file ? inSite(file, settings) : "null";
      args.reporter.info(`${name}: ${found.value} in ${inSite(folder, settings)} -> ${result}`);
    }
  }
}

async function downloadUrls({ args, settings, schema, report, complain }: Run, downloader: Downloader): Promise<void> {
  const { fields, complaints } = urlFields(schema, settings);
  for (const complaint of complaints) report(complaint);
  const values = fieldValues(schema, new Set(fields.map(({ field }) => field)), args.getNodesByType);
  const complaintsByUrl = await downloadFields(args, new Set(values.map(({ value }) => value)), downloader);
  for (const found of values) {
    const complaint = complaintsByUrl.get(found.value);
    if (complaint) complain(found, complaint);
  }
}

/** Checks every path under a directive and downloads every URL field: in each run, once all plugins' nodes exist. */
export async function prepareFileFields(
  args: CreatePagesArgs,
  settings: Settings,
  { downloader, report }: { downloader: Downloader; report: Report },
): Promise<void> {
  const { schema } = gatsbyState(args);
  const run = { args, settings, schema, report, complain: createComplain(args, report) };
  checkPaths(run);
  await downloadUrls(run, downloader);
}
