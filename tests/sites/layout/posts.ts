// The posts of the layout test: one for each fault that readers have met, and others composed from a seed.
import fc from "fast-check";

const SENTENCES = {
  en: "The tram climbs past the old harbour and stops where the street is too narrow for two.",
  de: "Die Straßenbahn fährt am Hafenmeistergebäude vorbei und hält an der engsten Stelle der Altstadt.",
  zh: "电车经过旧港口缓缓上坡，停在街道最窄的地方，乘客在那里下车步行。",
  ko: "전차는 오래된 항구를 지나 언덕을 오르고 길이 가장 좁은 곳에서 멈춥니다.",
  he: "החשמלית מטפסת ליד הנמל הישן ועוצרת במקום שבו הרחוב צר מדי לשתיים.",
};
type Language = keyof typeof SENTENCES;

const { en, zh, he } = SENTENCES;
const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, at) => make(at));
const blocks = (...parts: string[]) => parts.join("\n\n");
const prose = (text: string, count = 3) => times(count, () => text).join(" ");
const picture = (suffix: string, title = "") => `![A harbour](../harbour.jpg${suffix}${title && ` "${title}"`})`;
const item = (marker: string, body: string) => marker + body.replace(/\n(?=.)/g, `\n${" ".repeat(marker.length)}`);
const quote = (body: string) => body.replace(/^/gm, "> ");
const callout = (body: string) => quote(`[!NOTE]\n${body}`);
const details = (body: string) => blocks("<details open><summary>More</summary>", body, "</details>");
const nestedList = (text: string) => `- ${text}\n  - ${text}\n    1. ${text}\n- ${text}`;
const table = (...[head, ...rows]: string[][]) =>
  [head!, head!.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

// Each number, cell and label is unlike the others, so that the loss of one shows on paper.
const sum = (from: number, terms: number) => times(terms, (at) => from + at).join(" + ");
const fraction = (from: number) => `\\frac{${sum(from, 9)}}{2}`;
const matrix = `\\begin{pmatrix}${times(2, (row) => times(24, (at) => 7000 + row * 100 + at).join(" & ")).join("\\\\")}\\end{pmatrix}`;
const grid = (columns: number, name: string) =>
  table(...times(3, (row) => times(columns, (at) => `${name}${row}x${at + 10}`)));
const diagram = `\`\`\`mermaid\nflowchart LR\n${times(10, (at) => `n${at}[Station${at}]`).join(" --> ")}\n\`\`\``;
const code = `\`\`\`js\nconst stops = [${times(24, (at) => 4000 + at).join(", ")}];\n\`\`\``;

const PANDAS = `<div>
<style scoped>
    .dataframe thead th { text-align: right; }
</style>
<table border="1" class="dataframe">
  <thead><tr style="text-align: right;"><th></th><th>passengers</th><th>fare</th></tr></thead>
  <tbody><tr><th>0</th><td>7</td><td>1.5</td></tr><tr><th>1</th><td>1204</td><td>12.25</td></tr></tbody>
</table>
</div>`;

const KNOWN = {
  floats: blocks(
    ...[picture("#left"), en, picture("#right"), prose(en, 6), "## In one paragraph"],
    [picture("#left"), en, picture("#right"), prose(en, 12)].join("\n"),
    ...["## A list", picture("#left"), "A line.", nestedList("A stop"), "## A fold", picture("#right"), details(en)],
    ...["## Steps", times(3, (at) => item(`${at + 1}. `, `${picture(at ? "#left" : "#right")} ${en}`)).join("\n")],
  ),
  wide: blocks(
    ...["#full", "#wide"].flatMap((hash) => [item("- ", blocks(en, picture(hash))), callout(picture(hash, en))]),
    `## The sum $${fraction(1000)}$`,
    times(3, () => picture("?width=200")).join(" "),
  ),
  tables: blocks(
    table(["Line", "Opened on", "Remarks", "Operator"], ["28E", "3 May 1914", en, "Carris de Lisboa"]),
    table(
      times(6, () => "线路名称"),
      [zh, ...times(5, () => "每十分钟一班")],
    ),
    PANDAS,
    callout(grid(8, "note")),
  ),
  markers: blocks(
    `- [ ] Add $x^2$\n- [x] Add $${fraction(1100)}$ to it`,
    `99. $a$ ${en}\n100. $b$\n101. $${fraction(1200)}$`,
    "Later:",
    `1000. ${en}`,
  ),
  directions: blocks(en, he, `- ${he}\n- ${he}`, quote(he), `1. ${en}\n2. ${he}\n3. ${en}`),
  paper: blocks(
    ...[grid(13, "cell"), grid(24, "wide"), diagram, `$$\n${sum(2000, 30)}\n$$`, `$$\n${matrix}\n$$`, code],
    item("- ", callout(blocks(grid(13, "deep"), `$$\n\\left(${sum(3000, 20)}\\right)\n$$`))),
    `In a line, $\\left(${sum(5000, 22)}\\right)$ too.`,
    `<pre>${sum(6000, 24)}</pre>`,
  ),
};

function anyBody(text: string) {
  const float = fc
    .tuple(fc.constantFrom("", "?width=120", "?width=600", "?width=45%"), fc.constantFrom("#left", "#right"))
    .map((parts) => parts.join(""));
  const leaf = fc.oneof(
    fc.integer({ min: 1, max: 5 }).map((count) => prose(text, count)),
    float.chain((suffix) =>
      fc.constantFrom(picture(suffix), picture(suffix, text), `${picture(suffix)} ${prose(text)}`),
    ),
    float.map((suffix) => blocks(picture(suffix), text)),
    fc.constantFrom("#wide", "#full", "#center", "#avatar", "?width=900").map((suffix) => picture(suffix)),
    fc.constantFrom(nestedList(text), `- [ ] ${text} $x^2$`, `### ${text}`, code),
    fc.constantFrom(grid(9, "c"), table(["A", "B", "C", "D"], [text, "1914", text, "12 km"])),
    fc.constantFrom(`$$\n${sum(10, 20)}\n$$`, `${text} $${fraction(10)}$ ${text}`),
  );
  const wrapper = fc.constantFrom(
    quote,
    callout,
    details,
    (body) => item("- ", body),
    (body) => item("1. ", body),
  );
  const around = (inner: fc.Arbitrary<string>) =>
    fc.tuple(wrapper, fc.array(inner, { minLength: 1, maxLength: 3 })).map(([wrap, all]) => wrap(blocks(...all)));
  const block = fc.oneof(leaf, leaf, around(leaf), around(fc.oneof(leaf, around(leaf))));
  return fc.array(block, { minLength: 14, maxLength: 14 }).map((all) => blocks(...all));
}

const post = (body: string, lang = "en", title = "A post") =>
  `---\ntitle: ${title}\ndate: 2020-01-01\nlang: ${lang}\n---\n\n${body}\n`;

const composed = (Object.keys(SENTENCES) as Language[]).flatMap((lang, seed) =>
  fc
    .sample(anyBody(SENTENCES[lang]), { seed, numRuns: 2, unbiased: true })
    .map((body, at) => [`${lang}-${at}`, post(body, lang, SENTENCES[lang])]),
);

/** The text of each post, by its slug. */
export const SCREEN_POSTS: Record<string, string> = Object.fromEntries([
  ...Object.entries(KNOWN).map(([slug, body]) => [slug, post(body)]),
  ...composed,
  ["korean-title", post(en, "en", SENTENCES.ko)],
]);
