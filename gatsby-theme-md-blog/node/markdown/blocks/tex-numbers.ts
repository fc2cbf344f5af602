import { withoutTexComments } from "../comments.js";

/** A formula with a `\tag` on each numbered row, and its labels taken out. */
interface Numbered {
  tex: string;
  labels: { label: string; number: string }[];
}

const ENVIRONMENT = /(\\begin\{((?:equation|align|alignat|gather)\*?)\})(.*?)(\\end\{\2\})/gs;
const LABEL = /\\label\s*\{([^{}]*)\}/g;
const TAG = /\\tag\*?\s*(?:\{((?:[^{}]|\{[^{}]*\})*)\}|(\w))/;

/** Cuts at each `\\` that is in no group or inner environment. The even pieces are the rows. */
function splitRows(body: string): string[] {
  const pieces: string[] = [];
  let [depth, start] = [0, 0];
  for (const { 0: token, index } of body.matchAll(/\\\\(?:\[[^\]]*\])?|\\(?:begin|end)\b|\\.|[{}]/g)) {
    if (token === "{" || token === "\\begin") depth++;
    else if (token === "}" || token === "\\end") depth--;
    else if (depth === 0 && token.startsWith("\\\\")) {
      pieces.push(body.slice(start, index), token);
      start = index + token.length;
    }
  }
  return [...pieces, body.slice(start)];
}

/** Numbers what LaTeX would, and anything else that has a label. KaTeX's own numbers are CSS counters, which no link can quote. */
export function numberRows(written: string, nextNumber: () => string): Numbered {
  const labels: Numbered["labels"] = [];
  function numberRow(row: string, isCounted: boolean): string {
    const names = Array.from(row.matchAll(LABEL), ([, name = ""]) => name.trim());
    const bare = row.replace(LABEL, "");
    const [, braced, single] = TAG.exec(row) ?? [];
    const own = braced ?? single;
    const wantsNumber = names.length > 0 || (isCounted && row.trim() !== "" && !/\\no(number|tag)\b/.test(row));
    if (own === undefined && !wantsNumber) return bare;
    const number = own ?? nextNumber();
    labels.push(...names.map((label) => ({ label, number })));
    return own === undefined ? `${bare}\\tag{${number}}` : bare;
  }
  const tex = withoutTexComments(written).replace(
    ENVIRONMENT,
    (_, begin: string, name: string, body: string, end: string) => {
      const rows = splitRows(body).map((piece, at) => (at % 2 ? piece : numberRow(piece, !name.endsWith("*"))));
      return begin + rows.join("") + end;
    },
  );
  return { tex: tex.includes("\\label") ? numberRow(tex, false) : tex, labels };
}
