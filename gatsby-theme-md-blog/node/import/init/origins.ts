import fs from "node:fs";
import path from "node:path";
import { DateTime } from "luxon";
import { inSite } from "../../fs/folders.js";
import { WriteFailure } from "../../fs/replace-file.js";
import { plural } from "../../problems/format.js";
import { describeError } from "../../problems/problem.js";
import { postSource } from "../front-matter.js";
import { importPosts } from "../import-posts.js";
import { readWordPressSite } from "../old-site/generators/wordpress.js";
import { PAGES, POSTS, type OldSite } from "../old-site/old-site.js";
import { readOldSite } from "../old-site/read-site.js";
import { readFileWith } from "../read-export.js";
import { readWordPress } from "../sources/wordpress.js";
import type { NewFolder } from "./new-folder.js";
import { openOldFolder } from "./old-folder.js";
import { planCopies, type Copies } from "./plan-copies.js";

/** Where a new site's settings and content come from. */
export interface Origin {
  site: Omit<OldSite, "place">;
  left: Copies["left"];
  writeContent: (folder: NewFolder, note: (sentence: string) => void) => Promise<void>;
}

type Say = (line: string) => void;

const FILES_A_STEP = 500;
const POSTS_A_STEP = 100;

const FIRST_POST = `This post is a Markdown file in \`${POSTS}\`. Edit it, and the page follows.

Put a picture beside it and write \`![What it shows](picture.jpg)\` to get it in every size that a screen needs.
`;

function emptyBlog(): Origin {
  const now = DateTime.now();
  const date = now.toISODate();
  return {
    site: { generator: "", siteMetadata: {}, options: { timeZone: now.zoneName }, unread: [] },
    left: new Map(),
    writeContent: async ({ write }) =>
      write(`${POSTS}/${date}-hello.md`, postSource({ title: "Hello", date }, FIRST_POST)),
  };
}

function oldFolder(from: string, say: Say): Origin {
  say(`Reading ${from}`);
  const folder = openOldFolder(fs.realpathSync.native(from));
  const site = readOldSite(folder);
  if (!site) throw new Error(`found no blog in ${from}: it has neither a generator's config nor any Markdown`);
  const { files, left } = planCopies(site, folder);
  say(`Found ${site.generator}, with ${plural(files.size, "file")} to copy`);
  return {
    site,
    left,
    async writeContent({ write, pause }) {
      for (const [at, [to, file]] of [...files].entries()) {
        // Where case tells no names apart, a clash fails rather than loses a post.
        write(to, site.convert?.(file) ?? { copyOf: path.join(folder.root, file) });
        if ((at + 1) % FILES_A_STEP && at + 1 < files.size) continue;
        say(`Copied ${at + 1}/${files.size}`);
        await pause();
      }
    },
  };
}

function wordPressExport(file: string, say: Say): Origin {
  say(`Reading ${file}`);
  const { site, posts, failures } = readFileWith(file, (xml) => {
    if (!/^\s*</.test(xml))
      throw new Error("--from takes a folder or a WordPress export. For JSON, see md-blog import");
    const found = readWordPress(xml);
    const links = found.posts.flatMap(({ kind, draft, oldUrls }) =>
      kind === "post" && !draft ? oldUrls.slice(0, 1) : [],
    );
    return { ...found, site: readWordPressSite(xml, links) };
  });
  say(`Found ${site.generator}, with ${plural(posts.length, "post")} to convert, counting pages`);
  return {
    site,
    left: new Map(),
    async writeContent({ root, adopt, pause }, note) {
      for (const { label, cause } of failures) note(`Not imported: ${label}: ${cause}`);
      const conversion = { format: "wordpress" as const, rules: { rewrites: [], media: new Map<string, string>() } };
      let done = 0;
      for (const outcome of importPosts(posts, conversion, {
        out: path.join(root, POSTS),
        pages: path.join(root, PAGES),
      })) {
        if (outcome.state === "failed") {
          // A record that cannot be converted never will be, but a failed write is worth another try.
          if (outcome.error instanceof WriteFailure) throw outcome.error;
          note(`Not imported: ${outcome.post.label}: ${describeError(outcome.error)}`);
        } else {
          if (outcome.state === "written") adopt(outcome.file);
          for (const { message } of outcome.warnings) note(`${inSite(outcome.file, { root })}: ${message}`);
        }
        if (++done % POSTS_A_STEP === 0 || done === posts.length) say(`Converted ${done}/${posts.length}`);
        await pause();
      }
    },
  };
}

export function openOrigin(from: string | undefined, say: Say): Origin {
  if (from === undefined) return emptyBlog();
  return fs.statSync(from).isDirectory() ? oldFolder(from, say) : wordPressExport(from, say);
}
