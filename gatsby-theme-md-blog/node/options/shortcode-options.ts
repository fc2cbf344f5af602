import { z } from "zod";
import { callback, text } from "./parts.js";

/** The post or page in which a template tag stands. */
export interface ShortcodePost {
  /** Absolute. */
  file: string;
  /** From the front matter. */
  title?: string;
  frontmatter: Record<string, unknown>;
}

/** One use of a template tag. */
export interface ShortcodeCall {
  /** Its arguments that have no name, without their quotes. */
  args: string[];
  named: Record<string, string | undefined>;
  /** The text between a pair of tags, in which other tags are translated already. */
  body: string | undefined;
  post: ShortcodePost;
}

export const shortcodes = z.record(text, callback<(call: ShortcodeCall) => string>());

export const variables = z.record(text, z.union([z.string(), z.number().transform(String)], "expected some text"));
