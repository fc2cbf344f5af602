import type { AsyncStep, HtmlStep, MarkdownStep } from "../types.js";
import { renderCallouts } from "./callouts.js";
import { renderCodeBlocks } from "./code/code-blocks.js";
import { keepFenceInfo } from "./code/fence-info.js";
import { renderDiagrams } from "./diagrams.js";
import { labelFootnotes, numberInlineNotes } from "./footnotes.js";
import { embedGists } from "./gists.js";
import { fitIframes } from "./iframes.js";
import { makeRoomForNumbers } from "./list-numbers.js";
import { markLongFormulas } from "./long-formulas.js";
import { renderMath } from "./math.js";
import { wrapTables } from "./tables.js";
import { renderTabs } from "./tabs.js";
import { labelTasks } from "./task-lists.js";

export const blockMarkdownSteps: MarkdownStep[] = [keepFenceInfo, numberInlineNotes];

/** Gists add code blocks, and maths and diagrams take some away, so they come before those. */
export const blockHtmlSteps: (HtmlStep | AsyncStep)[] = [
  renderCallouts,
  renderTabs,
  wrapTables,
  labelTasks,
  makeRoomForNumbers,
  labelFootnotes,
  fitIframes,
  embedGists,
  renderMath,
  markLongFormulas,
  renderDiagrams,
  renderCodeBlocks,
];
