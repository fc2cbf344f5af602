import type { Nodes, Root } from "mdast";
import remarkGfm from "remark-gfm";
import type { Code, Construct, RemarkProcessor, Tokenizer } from "./blocks/micromark.js";
import { walk } from "./tree/walk.js";

interface Syntax {
  text: Record<number, Construct[]>;
}

interface TreeBuilder {
  transforms: ((tree: Root) => void)[];
}

const MAY_HOLD_EMAIL = /[\w+.-]@[\w.-]/;
const MAY_HOLD_ADDRESS = /https?:\/\/|www\.|@/i;
const URL_START = /https?:\/\/|www\./iy;

/** The constructs that read a bare e-mail address, and a bare URL. Nothing else in GFM starts with these characters. */
function autolinksOf({ text }: Syntax): { email: Construct | undefined; urls: Construct[] } {
  const [email, ...urls] = new Set([..."0hw"].flatMap((start) => text[start.charCodeAt(0)] ?? []));
  return { email, urls };
}

function mapConstructs(gfm: Syntax, change: (construct: Construct) => Construct | []): Syntax {
  const changed = Object.entries(gfm.text).map(([code, constructs]) => [code, constructs.flatMap(change)] as const);
  return { ...gfm, text: Object.fromEntries(changed.filter(([, constructs]) => constructs.length)) };
}

function onlyAtUrl(construct: Construct, source: () => string): Construct {
  function previous(this: Tokenizer, code: Code): boolean {
    if (!construct.previous?.call(this, code)) return false;
    // micromark does not count a byte order mark.
    URL_START.lastIndex = this.now().offset + Number(source().startsWith("\ufeff"));
    return URL_START.test(source());
  }
  return { ...construct, previous };
}

function hasBareAddress(tree: Root): boolean {
  let isFound = false;
  walk<Nodes>(tree, (node) => {
    isFound ||= node.type === "text" && MAY_HOLD_ADDRESS.test(node.value);
    return !isFound;
  });
  return isFound;
}

/**
 * remark-gfm, at a fraction of the cost. It tries every word as an e-mail address and each that starts with h or w as
 * a URL, and then searches the finished tree for both.
 */
export function quickGfm(this: RemarkProcessor): void {
  Reflect.apply(remarkGfm, this, []);
  const syntaxes = this.data().micromarkExtensions as unknown as Syntax[];
  const builders = this.data().fromMarkdownExtensions as TreeBuilder[];
  const at = syntaxes.length - 1;
  const gfm = syntaxes[at] as Syntax;
  const { email, urls } = autolinksOf(gfm);
  let source = "";
  const withEmail = mapConstructs(gfm, (one) => (urls.includes(one) ? onlyAtUrl(one, () => source) : one));
  const withoutEmail = mapConstructs(withEmail, (one) => (one === email ? [] : one));

  const builder = builders.pop() as TreeBuilder;
  const transforms = [(tree: Root) => void (hasBareAddress(tree) && builder.transforms.forEach((run) => run(tree)))];
  builders.push({ ...builder, transforms });

  const parse = this.Parser;
  this.Parser = (text, file) => {
    source = text;
    syntaxes[at] = MAY_HOLD_EMAIL.test(text) ? withEmail : withoutEmail;
    return parse(text, file);
  };
}
