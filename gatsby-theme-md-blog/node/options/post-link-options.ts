import { z } from "zod";
import { nearest } from "../problems/nearest.js";
import { callback } from "./parts.js";

const SERVICES = [
  "mastodon",
  "bluesky",
  "linkedin",
  "x",
  "facebook",
  "threads",
  "reddit",
  "hackernews",
  "telegram",
  "whatsapp",
  "email",
  "copy",
] as const;

export type ShareService = (typeof SERVICES)[number];

function explainService({ input }: { input?: unknown }): string {
  const meant = /^twitter$/i.test(String(input)) ? "x" : nearest(String(input), SERVICES);
  return meant
    ? `unknown service ${JSON.stringify(input)}. Did you mean "${meant}"?`
    : `expected one of ${SERVICES.join(", ")}`;
}

export const share = z.array(
  z.enum(SERVICES, { error: explainService }),
  'expected a list such as ["mastodon", "email", "copy"]',
);

const EDIT_URL = "expected a URL such as https://github.com/you/blog/edit/main/, or a function of a post's path";

export const editUrl = z.union(
  [z.url({ protocol: /^https?$/, error: EDIT_URL }), callback<(path: string) => string | null | undefined>()],
  EDIT_URL,
);
