import type { SourcedBlog } from "./context.js";
import { gatsbyState, type WithStore } from "./internals/state.js";

const OWN_FILE_IN_FRAME = /<(?:iframe|embed|object)\s(?:[^>]*\s)?(?:src|data)="(\/[^/"][^"]*)"/;

/** An adapter sends `x-frame-options: DENY` with every file, so a frame that works locally is empty on the host. */
export async function checkFramedFiles(args: WithStore, { entries, report }: SourcedBlog): Promise<void> {
  const { adapter, config } = gatsbyState(args);
  if (!adapter?.instance || /x-frame-options|frame-ancestors/i.test(JSON.stringify(config.headers ?? []))) return;
  for (const finished of entries) {
    const url = OWN_FILE_IN_FRAME.exec(await finished.html())?.[1];
    if (!url) continue;
    report({
      severity: "hint",
      kind: "frame-denied",
      file: finished.entry.file,
      message: `the headers of ${adapter.instance.name} forbid showing ${url} in a frame`,
      fix: 'Add to your gatsby-config: headers: [{ source: "/*", headers: [{ key: "x-frame-options", value: "SAMEORIGIN" }] }]',
    });
  }
}
