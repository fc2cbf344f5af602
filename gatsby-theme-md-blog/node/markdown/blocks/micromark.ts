// The parts of remark 13 and micromark 2 that a syntax extension uses. That generation ships no usable types for them.

/** A character code. Line endings and tabs are negative, and the end of the input is `null`. */
export type Code = number | null;
export type State = (code: Code) => State | undefined;

export interface Effects {
  enter(type: string): object;
  exit(type: string): object;
  consume(code: Code): void;
  attempt(construct: Construct, ok: State, nok: State): State;
  check(construct: Construct, ok: State, nok: State): State;
}

export interface Tokenizer {
  previous: Code;
  /** Set while the parser only asks whether the construct would end a paragraph. */
  interrupt?: boolean;
  events: [kind: string, token: object][];
  now(): { offset: number };
  sliceSerialize(token: object): string;
}

export interface Construct {
  tokenize(this: Tokenizer, effects: Effects, ok: State, nok: State): State;
  /** Whether it may start here, after that character. */
  previous?(this: Tokenizer, code: Code): boolean;
  partial?: boolean;
  concrete?: boolean;
}

export interface RemarkProcessor {
  Parser: (text: string, file: unknown) => unknown;
  data(): { micromarkExtensions?: Record<string, Record<number, Construct>>[]; fromMarkdownExtensions?: unknown[] };
}

export type ParserPlugin = [plugin: (this: RemarkProcessor) => void, ...options: unknown[]];
