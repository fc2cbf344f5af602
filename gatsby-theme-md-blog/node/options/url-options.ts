import { z } from "zod";

const PERMALINK_PARTS = ["slug", "title", "name", "path", "year", "month", "day", "category", "categories"];

export const urlPath = z
  .string()
  .refine((path) => !/[?#\\]|\/\/|(^|\/)\.\.?(\/|$)/.test(path), "expected a plain path such as /blog");

export const permalink = urlPath.superRefine((pattern, context) => {
  const parts = [...pattern.matchAll(/:([a-z]+)/gi)].map(([, part = ""]) => part);
  const unknown = parts.find((part) => !PERMALINK_PARTS.includes(part));
  if (unknown) {
    context.addIssue({ code: "custom", message: `:${unknown} is unknown. Use :${PERMALINK_PARTS.join(", :")}` });
  } else if (!parts.some((part) => ["slug", "title", "name", "path"].includes(part))) {
    context.addIssue({ code: "custom", message: "needs :slug, :name or :path to tell posts apart" });
  }
});
