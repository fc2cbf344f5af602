/* eslint-disable no-restricted-imports -- dist/browser holds code for the browser, and nothing of the build. */
// The custom elements that most pages have, for a page with React. element-scripts.ts serves a page without it.
import "../../dist/browser/comments.js";
import "../../dist/browser/contents.js";
import "../../dist/browser/copy.js";
import "../../dist/browser/scheme-toggle.js";
import "../../dist/browser/search-button.js";
import "../../dist/browser/search.js";
import { watchForExtras } from "./extras";

watchForExtras();
