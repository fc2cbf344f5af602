import { z } from "zod";
import { nearest } from "../problems/nearest.js";
import { defaultLinkIcons } from "./default-link-icons.js";
import { allIconNames, findIcon } from "./icons.js";
import { switchable, text } from "./parts.js";

const sitePattern = z.union([text, z.instanceof(RegExp)]);

const sites = z
  .record(z.string(), z.union([sitePattern, z.array(sitePattern)], "expected a host, a RegExp or a list of them"))
  .superRefine((value, context) => {
    for (const name of Object.keys(value).filter((name) => !findIcon(name))) {
      const guess = nearest(name, allIconNames(), Infinity);
      context.addIssue({ code: "custom", message: `"${name}" is no free FontAwesome icon. Did you mean "${guess}"?` });
    }
  });

export const linkIcons = switchable({
  /** Icon names, each with a host, a RegExp or a list of them. Replaces `defaultLinkIcons`. */
  sites: sites.default(defaultLinkIcons),
});

export const externalLinks = switchable({
  /** `target` of a link to another host; `false` for none. Default: `_blank`. */
  target: z.union([z.string(), z.literal(false)]).default("_blank"),
  /** `rel` of a link to another host; `false` for none. Default: `noopener noreferrer`. */
  rel: z.union([z.string(), z.literal(false)]).default("noopener noreferrer"),
});
