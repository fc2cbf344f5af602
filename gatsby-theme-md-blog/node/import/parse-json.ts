import { parse, printParseErrorCode, type ParseError } from "jsonc-parser";

const CAUSES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  CommaExpected: "a comma is missing",
  ColonExpected: "a colon is missing",
  ValueExpected: "a value is missing",
  PropertyNameExpected: "a name in double quotes is missing",
  EndOfFileExpected: "more follows the end of the JSON",
  InvalidCommentToken: "JSON has no comments",
  InvalidSymbol: "text must be in double quotes",
  InvalidCharacter: "a text holds a control character, such as a tab",
  InvalidEscapeCharacter: "a backslash must be doubled",
  UnexpectedEndOfString: "a text is not closed on its line",
};

function locate(text: string, { error, offset }: ParseError): [offset: number, cause: string] {
  const before = text.slice(0, offset).trimEnd();
  if (!text.slice(offset).trim()) return [before.length, "the file is cut short"];
  if (before.endsWith(",") && /[\]}]/.test(text.charAt(offset))) {
    return [before.length - 1, `a trailing comma before ${text.charAt(offset)}, which JSON does not allow`];
  }
  return [offset, CAUSES[printParseErrorCode(error)] ?? "this is not valid JSON"];
}

/** @throws with the line and the cause, which Node's own error lacks. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const errors: ParseError[] = [];
    parse(text, errors, { disallowComments: true });
    if (!errors[0]) throw error;
    const [offset, cause] = locate(text, errors[0]);
    const lines = text.slice(0, offset).split("\n");
    throw new Error(`line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}: ${cause}`, { cause: error });
  }
}
