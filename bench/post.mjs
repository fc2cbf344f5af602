import { seeded, times } from "./random.mjs";

const TAG_COUNT = 60;
const HOSTS = ["github.com", "en.wikipedia.org/wiki", "www.npmjs.com/package", "example.com", "example.org"];
const MARKS = ["**", "_", "`", "", "", "", "", ""];

const letters = seeded("vocabulary");
const syllable = () => letters.pick("bcdfghlmnprstvw") + letters.pick("aeiou") + letters.pick(["", "", "n", "r"]);
const VOCABULARY = times(8000, (rank) => times(rank < 60 ? 1 : 2 + letters.below(2), syllable).join(""));

const CODE = {
  js: (a, b, n) => `export function ${a}Of(${b}s) {\n  // ${b} ${a}\n  return ${b}s.filter((it) => it.${a} > ${n});\n}`,
  python: (a, b, n) => `def ${a}_of(${b}s):\n    """${b} ${a}"""\n    return [it for it in ${b}s if it.${a} > ${n}]\n`,
  css: (a, b, n) => `.${a} > .${b}:hover {\n  margin: 0 ${n}px;\n  color: var(--${a});\n}`,
  bash: (a, b, n) => `for file in ${a}/*.txt; do\n  # ${b} ${a}\n  grep -m ${n} "${b}" "$file" | sort\ndone`,
};

export const slugOf = (index) => `post-${index}`;
export const hasPhoto = (index) => index % 20 === 0;

/** What a post holds, unless it is told otherwise. */
export function usualShape(index) {
  return { words: 800, headings: 4, links: 8, tags: 3, codeBlocks: index % 2 ? 0 : 3, photos: hasPhoto(index) ? 1 : 0 };
}

export const photoName = (number) => `photo-${number}.jpg`;

/** The Markdown of a post. It depends on the arguments alone, so a small blog is the start of a large one. */
export function writePost(index, shape = usualShape(index), seed = "post") {
  const random = seeded(`${seed} ${index}`);
  // A few words are common and most are rare, as in a language; that decides the size of a search index.
  const word = () => VOCABULARY[Math.floor(VOCABULARY.length ** random.fraction()) - 1];
  const phrase = (count) => times(count, word).join(" ");
  const capital = (text) => text[0].toUpperCase() + text.slice(1);
  const styled = (mark) => mark + word() + mark;
  const sentence = () => `${capital(phrase(4))} ${styled(random.pick(MARKS))} ${phrase(5)}.`;

  const paragraphs = times(Math.ceil(shape.words / 50), () => times(5, sentence).join(" "));
  const spread = (count, change) => {
    for (let number = 0; number < count; number++) {
      const at = Math.floor(((number + 0.5) * paragraphs.length) / count);
      paragraphs[at] = change(paragraphs[at], number);
    }
  };
  spread(shape.links, (text, number) => {
    const isInternal = index > 0 && number % 8 < 3;
    const url = isInternal ? `/${slugOf(random.below(index))}/` : `https://${random.pick(HOSTS)}/${word()}`;
    return `${text} [${capital(phrase(2))}](${url}).`;
  });
  spread(shape.codeBlocks, (text) => {
    const language = random.pick(Object.keys(CODE));
    const code = times(3, () => CODE[language](`${word()}_a`, `${word()}_b`, random.below(1000))).join("\n");
    return `${text}\n\n\`\`\`${language}\n${code.trimEnd()}\n\`\`\``;
  });
  spread(shape.photos, (text, number) => `${text}\n\n![${capital(phrase(4))}](./${photoName(number)})`);
  spread(shape.headings, (text) => `## ${capital(phrase(4))}\n\n${text}`);

  const tags = new Set();
  while (tags.size < Math.min(shape.tags, TAG_COUNT)) tags.add(`topic-${random.below(TAG_COUNT)}`);
  const date = new Date(Date.UTC(2020, 0, 1) - index * 8 * 3600_000).toISOString();
  const frontMatter = [`title: ${capital(phrase(5))} ${index}`, `date: ${date}`, `tags: [${[...tags].join(", ")}]`];
  return `---\n${frontMatter.join("\n")}\n---\n\n${paragraphs.join("\n\n")}\n`;
}
