import { htmlFlow } from "micromark-core-commonmark";
import type { Code, Construct, Effects, State } from "micromark-util-types";
import { hasPlugin } from "../user-plugins/has-plugin.js";
import { readFence, readTabLine, type ContainerLine } from "./container-lines.js";
import { nestContainers } from "./nest-containers.js";
import { consumeLineEnding, isLineEnding, isSpace, type Syntax } from "./syntax.js";

declare module "micromark-util-types" {
  interface TokenTypeMap {
    containerFence: "containerFence";
    containerSyntax: "containerSyntax";
  }
  interface Token {
    containerLine?: ContainerLine;
  }
}

type ReadLine = (text: string) => ContainerLine | undefined;

const [COLON, LESS_THAN, EQUALS, AT] = [58, 60, 61, 64];
const endsLine = (code: Code): boolean => code === null || isLineEnding(code);

/** Takes the rest of a line, and hands it over with one character for each of micromark's codes. */
function takeLine(effects: Effects, then: (text: string) => State): State {
  let text = "";
  const next: State = (code) => {
    if (endsLine(code)) {
      if (text) effects.exit("containerSyntax");
      return then(text.trim())(code);
    }
    if (!text) effects.enter("containerSyntax");
    text += isSpace(code) ? " " : String.fromCharCode(Number(code));
    effects.consume(code);
    return next;
  };
  return next;
}

/** One line, paired with others only after parsing. So colons in a code block close nothing. */
const lineOf = (read: ReadLine): Construct => ({
  tokenize(effects, ok, nok) {
    let line: ContainerLine | undefined;
    let at = 0;
    let part: "containerSyntax" | "chunkText" = "containerSyntax";

    const lookAhead: Construct = {
      partial: true,
      tokenize: (ahead, yes, no) =>
        takeLine(ahead, (text) => {
          line = read(text);
          return line ? yes : no;
        }),
    };
    const start: State = (code) => {
      effects.enter("containerFence", { containerLine: line });
      effects.enter(part);
      return next(code);
    };
    const next: State = (code) => {
      if (endsLine(code)) {
        effects.exit(part);
        effects.exit("containerFence");
        return ok(code);
      }
      if (at === line?.title?.start || at === line?.title?.end) {
        effects.exit(part);
        part = at === line.title.start ? "chunkText" : "containerSyntax";
        effects.enter(part, part === "chunkText" ? { contentType: "text" } : {});
      }
      at++;
      effects.consume(code);
      return next;
    };
    return effects.check(lookAhead, start, nok);
  },
});

/** A block of HTML runs to a blank line, and would swallow a line that `read` knows. This one ends there too. */
const htmlUpTo = (read: ReadLine): Construct => ({
  ...htmlFlow,
  tokenize(effects, ok, nok) {
    const knownLine: Construct = {
      partial: true,
      tokenize: (ahead, yes, no) => (code) => {
        consumeLineEnding(ahead, code);
        return takeLine(ahead, (text) => (read(text) ? yes : no));
      },
    };
    const check: Effects["check"] = (construct, yes, no = nok) => {
      const isForBlankLine = (construct as Construct).tokenize.name === "tokenizeBlankLineBefore";
      return effects.check(construct, yes, isForBlankLine ? effects.check(knownLine, yes, no) : no);
    };
    return htmlFlow.tokenize.call(this, { ...effects, check }, ok, nok);
  },
});

// A plugin that adds syntax wins by coming last. These look for the colons in paragraphs, after parsing.
const isOn: Syntax["isOn"] = (settings) =>
  settings.markdown.containers && !hasPlugin(settings, /container|admonition/i);

const fences: Syntax = {
  isOn,
  sign: /:::/,
  tokens: { flow: { [COLON]: lineOf(readFence), [LESS_THAN]: htmlUpTo(readFence) } },
  tree: {
    enter: {
      containerFence(token) {
        const line = token.containerLine;
        if (line) this.enter({ type: "containerFence", line, children: [] }, token);
      },
    },
    exit: {
      containerFence(token) {
        this.exit(token);
      },
    },
    transforms: [nestContainers],
  },
};

const tabLines: Syntax = {
  isOn,
  sign: /:::[ \t]*(code-)?tabs\b/i,
  tokens: {
    flow: {
      [EQUALS]: lineOf(readTabLine),
      [AT]: lineOf(readTabLine),
      [LESS_THAN]: htmlUpTo((text) => readFence(text) ?? readTabLine(text)),
    },
  },
};

/** `:::` containers, and the lines that part the tabs of one. */
export const containers: Syntax[] = [fences, tabLines];
