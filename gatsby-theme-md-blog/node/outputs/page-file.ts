/** The file from which a static host serves a page's path. */
export function pageFile(path: string): string {
  return /\.html?$/i.test(path) ? path : `${path.replace(/\/$/, "")}/index.html`;
}
