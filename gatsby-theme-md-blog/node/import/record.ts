/** A post as an export gives it, in the same shape whatever the CMS. */
export interface CmsPost {
  kind: "post" | "page";
  /** Names the record in messages. */
  label: string;
  title?: string;
  summary?: string;
  /** HTML. */
  body: string;
  /** As the export writes it. */
  date?: string;
  draft: boolean;
  /** The last part of its URL in the CMS. */
  alias?: string;
  /** WordPress's number for it, as in `/?p=2`. */
  id?: string;
  guid?: string;
  teaserImage?: string;
  socialImage?: string;
  authors: string[];
  categories: string[];
  tags: string[];
  oldUrls: string[];
  /** What could not be taken from the export. */
  losses?: string[];
}

export interface Failure {
  label: string;
  cause: string;
}

export interface CmsExport {
  posts: CmsPost[];
  /** For each record that is no post, what it is: `attachment`, `trash`. */
  skipped: string[];
  failures: Failure[];
}

export function labelOf(place: string, name: string | undefined): string {
  // JSON's quotes keep a title's line breaks and escape codes out of the terminal.
  return name ? `${place} ${JSON.stringify(name.slice(0, 60))}` : place;
}

/** What to do with a record by its status, in the words of WordPress and of most others. */
export function fateOf(status: string): "publish" | "draft" | "skip" {
  if (/^(trash(ed)?|deleted|auto-draft)$/i.test(status)) return "skip";
  return /^(publish(ed)?|public|live)$/i.test(status) ? "publish" : "draft";
}
