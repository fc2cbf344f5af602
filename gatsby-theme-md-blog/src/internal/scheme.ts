/** Applies the reader's remembered choice of light or dark. The same as `restoreScheme`, for before the first paint. */
export const RESTORE_SCHEME_SCRIPT = `try{let s=localStorage.getItem("md-blog-scheme");if(s)document.documentElement.dataset.mdBlogScheme=s}catch{}`;

/** For a reader who comes through Gatsby's router from a page that does not have the script. */
export function restoreScheme(): void {
  try {
    const scheme = localStorage.getItem("md-blog-scheme");
    if (scheme) document.documentElement.dataset.mdBlogScheme = scheme;
  } catch {
    // With storage forbidden, the system's choice stands.
  }
}
