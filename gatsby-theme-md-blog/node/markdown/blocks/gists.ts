import type { Element } from "hast";
import { toString } from "hast-util-to-string";
import { h } from "hastscript";
import { z } from "zod";
import { decodePath } from "../../urls/paths.js";
import { addClass, findElements, lineOf, onlyChild } from "../tree/elements.js";
import type { AsyncStep, RenderContext } from "../types.js";
import { plainCodeBlock } from "./code/code-blocks.js";

const GIST = /^gist:(?:(?<user>[\w-]+)\/)?(?<id>[\da-z]+)(?:#(?<file>[^?]+))?(?:\?(?<query>.*))?$/i;

/** What `<gist>.json` holds, beside markup that needs GitHub's stylesheet. */
const listing = z.object({ files: z.array(z.string()).min(1), owner: z.string().nullish() });

interface Gist {
  user?: string;
  id: string;
  file?: string;
  highlights?: string;
}

function gistIn(paragraph: Element): Gist | undefined {
  const code = paragraph.tagName === "p" && onlyChild(paragraph, "code");
  const parts = code ? GIST.exec(toString(code).trim())?.groups : undefined;
  if (!parts?.id) return undefined;
  const query = new URLSearchParams(parts.query);
  const file = parts.file ? decodePath(parts.file) : (query.get("file") ?? undefined);
  return { user: parts.user, id: parts.id, file, highlights: query.get("highlights") ?? undefined };
}

/** The id that a file has on its gist's page. */
const anchorOf = (file: string): string => `file-${file.toLowerCase().replace(/\W+/g, "-").replace(/^-|-$/g, "")}`;

function parseListing(text: string): z.infer<typeof listing> | undefined {
  try {
    return listing.parse(JSON.parse(text));
  } catch {
    return undefined;
  }
}

/** A code block for each file that is asked for, or none at all. */
async function fetchFiles(
  gist: Gist,
  urlOf: (user?: string) => string,
  line: number | undefined,
  { entry, host }: RenderContext,
): Promise<Element[]> {
  const warn = (message: string, fix?: string): [] => {
    host.report({ severity: "warning", kind: "bad-gist", file: entry.file, line, message, fix });
    return [];
  };
  const answer = await host.fetchText(`${urlOf()}.json`, line);
  if (answer === undefined) return [];
  const found = parseListing(answer);
  if (!found) return warn(`${urlOf()} did not answer with a gist`);

  const names = found.files.filter((name) => !gist.file || [name, anchorOf(name)].includes(gist.file));
  if (names.length === 0) return warn(`gist ${gist.id} has no file ${gist.file}`, `It has ${found.files.join(", ")}.`);
  const rawFolder = `${urlOf(found.owner ?? undefined)}/raw`;
  const blocks = await Promise.all(
    names.map(async (name) => {
      const text = await host.fetchText(`${rawFolder}/${encodeURIComponent(name)}`, line);
      if (text === undefined) return undefined;
      return plainCodeBlock(text, { language: name.split(".").at(-1), title: name, marked: gist.highlights });
    }),
  );
  return blocks.every((block) => block !== undefined) ? blocks : [];
}

/** Replaces `gist:user/id#file` with the gist's code and a link to it, or with the link alone. */
export const embedGists: AsyncStep = async (tree, context) => {
  const { origin, user: defaultUser } = context.settings.markdown.gists;
  const paragraphs = findElements(tree, ({ tagName }) => tagName === "p");
  const gists = paragraphs.flatMap(({ element }) => {
    const gist = gistIn(element);
    return gist ? [{ element, gist }] : [];
  });

  await Promise.all(
    gists.map(async ({ element, gist }) => {
      const urlOf = (user = gist.user ?? defaultUser): string =>
        [origin.replace(/\/+$/, ""), user && encodeURIComponent(user), gist.id].filter(Boolean).join("/");
      const blocks = await fetchFiles(gist, urlOf, lineOf(element, context.entry), context);
      const anchor = gist.file ? `#${anchorOf(gist.file.replace(/^file-(?=[^.]+$)/, ""))}` : "";
      element.tagName = "div";
      addClass(element, "md-blog-gist");
      element.children = [...blocks, h("a", { href: urlOf() + anchor }, context.strings.viewGist)];
    }),
  );
};
