import fs from "node:fs";
import { createRequire } from "node:module";
import postcss from "postcss";
import { compile } from "tailwindcss";
import tailwind3 from "tailwindcss-3";

const require = createRequire(import.meta.url);
const read = (name: string) => fs.readFileSync(require.resolve(name), "utf8");

const CLASSES = "flex gap-3 p-3 px-2 mb-0 border text-center text-white bg-blue-700";

/** Runs CSS through Tailwind 3, as a site's PostCSS does with every file that it imports. */
export async function throughTailwind3(css: string) {
  return (await postcss(tailwind3({ content: [{ raw: CLASSES }] })).process(css, { from: undefined })).css;
}

/** The compiled CSS of each framework, with the classes that tests/fixtures/in-layout uses. */
export const FRAMEWORKS = {
  "Tailwind 4": (await compile(read("tailwindcss/index.css"))).build(CLASSES.split(" ")),
  "Tailwind 3": await throughTailwind3("@tailwind base; @tailwind components; @tailwind utilities;"),
  Bootstrap: read("bootstrap/dist/css/bootstrap.css"),
};
