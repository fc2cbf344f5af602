import type { Edition } from "../options/editions.js";
import type { OutputContext } from "./types.js";

/** The context for what each language of the blog has of its own: its feeds, its search index and its cards. */
export function inEdition(context: OutputContext, edition: Edition): OutputContext {
  const { title = context.site.title, description = context.site.description } = edition.own ?? {};
  return { ...context, settings: edition, site: { ...context.site, title, description } };
}
