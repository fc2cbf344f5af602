// Both are written by src/internal/host/frame.tsx.
const START = '<main id="md-blog-content"';
const END = "</main><template data-md-blog-end";

const MAIN = /<main[\s>]|<[^<>]+\srole="main"/;

/** Makes the blog's `main` a `div` where the site's layout has one too, which React cannot know while it renders. */
export function withOneMain(html: string): string {
  const [start, end] = [html.indexOf(START), html.lastIndexOf(END)];
  if (start < 0 || end < 0) return html;
  const [before, inside, after] = [html.slice(0, start), html.slice(start, end), html.slice(end)];
  if (!MAIN.test(before.slice(before.indexOf('id="___gatsby"')) + after)) return html;
  return before + inside.replace("main", "div") + after.replace("main", "div");
}
