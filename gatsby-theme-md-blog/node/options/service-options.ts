import { fromHtml } from "hast-util-from-html";
import { z } from "zod";
import { group, text } from "./parts.js";

const HEAD_TAGS = ["base", "link", "meta", "noscript", "script", "style", "template"];

/** Why a browser would take the rest of the page wrongly after this HTML, if it would. */
function faultInHead(html: string): string | undefined {
  // A tag or a comment that is left open swallows the last element.
  const nodes = fromHtml(`${html}<hr>`, { fragment: true }).children;
  const last = nodes.pop();
  const stray = [...nodes, last].find((node) =>
    node?.type === "element"
      ? !HEAD_TAGS.includes(node.tagName) && node.position?.start.offset !== html.length
      : node?.type === "text" && node.value.trim(),
  );
  if (stray?.type === "text") return `expected HTML tags, but found the text "${stray.value.trim().slice(0, 40)}"`;
  if (stray?.type === "element") return `<${stray.tagName}> does not belong here. Use only ${HEAD_TAGS.join(", ")}`;
  if (last?.type === "element" && last.tagName === "hr") return undefined;
  return last?.type === "element" ? `<${last.tagName}> is not closed` : "a tag or a comment is not closed";
}

export const head = z.string("expected HTML, as one string").superRefine((html, context) => {
  const message = faultInHead(html);
  if (message) context.addIssue({ code: "custom", message });
});

export const newsletter = group({
  /** The URL to which the form is posted. */
  action: z
    .string("expected the URL to which the service's form is posted")
    .regex(/^(https?:\/\/[^\s/]|\/)\S*$/i, "expected a URL that starts with https://, or a path that starts with /"),
  /** The name of the field for the reader's address. Default: `email`. */
  emailField: text.default("email"),
  /** Further fields that the service needs, by name. */
  hidden: z.record(text, z.union([z.string(), z.number()], "expected text or a number")).default({}),
}).refine(({ emailField, hidden }) => !Object.hasOwn(hidden, emailField), {
  path: ["hidden"],
  message: "it has the field that emailField names, which the reader fills in",
});
