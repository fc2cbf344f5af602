/** webpack's way to import a file as text, past every loader. */
declare module "text.webpack[asset/source]!=!*" {
  const source: string;
  export default source;
}

// Imported for what they do: they export nothing.
declare module "*/dist/browser/copy-link.js";
declare module "*/dist/browser/tabs.js";
declare module "*/dist/browser/zoom.js";
