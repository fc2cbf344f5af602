import { matchHere, textBefore, type Syntax } from "../tags/syntax.js";
import { jekyllPath } from "./tags.js";

// In a link or an attribute a path from the root is best: it finds local files, and gets `pathPrefix` later.
const IN_DESTINATION = /(\]\(\s*<?|=\s*["']?|\]:\s*|url\(["']?|\d[wx],\s*)$/;
const OUTPUT = /^\{\{-?([^{}\n]*?)-?\}\}/;

/** A run of Jekyll's `{{ site.url }}{{ site.baseurl }}` and `{{ "/a" | relative_url }}`. */
export const siteUrl: Syntax = (place) => {
  const { text, start } = place;
  let [end, path, isAbsolute] = [start, "", false];
  while (!path) {
    const [all = "", expression = ""] = matchHere({ ...place, start: end }, OUTPUT) ?? [];
    const part = jekyllPath(expression);
    if (!part) break;
    [end, path, isAbsolute] = [end + all.length, part.path, isAbsolute || part.isAbsolute];
    if (!path && text.startsWith("/{{", end) && /^\/\{\{\s*site\.baseurl/.test(text.slice(end, end + 30))) end++;
  }
  if (end === start) return undefined;
  const inDestination = IN_DESTINATION.test(textBefore(place));
  const slash = inDestination && !path && !/^(\/|\{[{%])/.test(text.slice(end, end + 2)) ? "/" : "";
  return { edits: [{ start, end, text: (isAbsolute && !inDestination ? place.siteUrl : "") + path + slash }], end };
};
