import { describeError } from "../../problems/problem.js";
import { dateOrderOf, inOrder, readExportDate, type DateOrder } from "../export-date.js";
import type { FieldMap } from "../fields.js";
import { fateOf, labelOf, type CmsExport, type CmsPost } from "../record.js";
import { fieldOf, findRecords, isRecord, namesOf, textOf, type JsonRecord } from "./json-values.js";

const isYes = (text: string | undefined): boolean => /^(true|yes|1)$/i.test(text ?? "");

interface Calendar {
  now: Date;
  order: DateOrder | undefined;
}

function isOutOfSchedule(record: JsonRecord, { now, order }: Calendar): boolean {
  const [from, to] = ["DocumentPublishFrom", "DocumentPublishTo"].map((field) => {
    const text = textOf(record, field);
    // Kentico writes the year 1 for a date that is not set.
    return text && !text.startsWith("0001") ? new Date(readExportDate(inOrder(text, order)).instant) : undefined;
  });
  return (from !== undefined && from > now) || (to !== undefined && to < now);
}

function isDraft(record: JsonRecord, fields: FieldMap, calendar: Calendar): boolean {
  const status = textOf(record, fields.status);
  const published = [fields.published, "DocumentCanBePublished"].map((field) => textOf(record, field));
  return (
    published.some((value) => value !== undefined && !isYes(value) && fateOf(value) !== "publish") ||
    [fields.draft, "DocumentIsArchived", "IsSecuredNode"].some((field) => isYes(textOf(record, field))) ||
    (status !== undefined && fateOf(status) === "draft") ||
    textOf(record, fields.password) !== undefined ||
    isOutOfSchedule(record, calendar)
  );
}

function toPost(record: JsonRecord, label: string, fields: FieldMap, calendar: Calendar): CmsPost {
  const text = (field: string): string | undefined => textOf(record, field);
  // Kentico writes a GUID of zeros for an image that is not set.
  const image = (field: string): string | undefined => text(field)?.replace(/^[0-]{36}$/, "") || undefined;
  if (!text(fields.title) && !text(fields.slug)) throw new Error(`it has neither ${fields.title} nor ${fields.slug}`);
  const date = text(fields.date) ?? text("DocumentPublishFrom") ?? text("DocumentCreatedWhen");
  return {
    kind: "post",
    label,
    title: text(fields.title),
    summary: text(fields.summary),
    body: text(fields.body) ?? "",
    date: date && inOrder(date, calendar.order),
    draft: isDraft(record, fields, calendar),
    alias: text(fields.slug),
    guid: text(fields.disqusId),
    teaserImage: image(fields.teaserImage),
    socialImage: image(fields.socialImage),
    authors: [],
    categories: namesOf(record, fields.categories),
    tags: namesOf(record, fields.tags),
    oldUrls: [text(fields.url), text("DocumentUrlPath")].filter((url) => url !== undefined),
  };
}

/** Reads a list of records, bare or wrapped as Kentico's REST service wraps it. */
export function readJsonRecords(json: unknown, fields: FieldMap, now: Date, order?: DateOrder): CmsExport {
  const has = (record: JsonRecord, field: string): boolean => fieldOf(record, field) !== undefined;
  // A wrapper may have a title of its own, so a body is the surer sign of a post.
  const records = findRecords(json, (record) => has(record, fields.body));
  if (!records.length && !(Array.isArray(json) && !json.length)) {
    const [sample = {}] = findRecords(json, (record) => Object.values(record).some((one) => typeof one === "string"));
    const seen = Object.keys(sample ?? {}).join(", ") || "none";
    throw new Error(`no record has the field ${fields.body}. Name the fields with --map body=…. Fields seen: ${seen}`);
  }
  const dateFields = [fields.date, "DocumentPublishFrom", "DocumentPublishTo", "DocumentCreatedWhen"];
  const dates = records.flatMap((record) => dateFields.map((field) => String(fieldOf(record, field)).trim()));
  const calendar = { now, order: order ?? dateOrderOf(dates) };
  const result: CmsExport = { posts: [], skipped: [], failures: [] };
  for (const [index, record] of records.entries()) {
    const name = [fields.title, fields.slug, fields.disqusId].map((field) => fieldOf(record, field));
    const label = labelOf(`record ${index + 1}`, name.filter((value) => typeof value === "string").find(Boolean));
    try {
      if (!isRecord(record)) throw new Error("it is not an object");
      if (fateOf(textOf(record, fields.status) ?? "") === "skip") result.skipped.push("trash");
      else result.posts.push(toPost(record, label, fields, calendar));
    } catch (error) {
      result.failures.push({ label, cause: describeError(error) });
    }
  }
  return result;
}
