import { cjkFriendlyExtension } from "micromark-extension-cjk-friendly";
import type { Syntax } from "./syntax.js";

/** A UTF-16 unit of Chinese, Japanese or Korean, punctuation included. Rare characters come as surrogates. */
export const CJK = /[\u1100-\u11ff\u2e80-\ua4cf\uac00-\ud7ff\ud840-\ud8bf\uf900-\ufaff\ufe30-\ufe6f\uff00-\uffef]/;

/** CommonMark wants a space outside `**「北口」**`, and these languages have none to give. */
export const cjkEmphasis: Syntax = { isOn: () => true, sign: CJK, tokens: cjkFriendlyExtension() };
