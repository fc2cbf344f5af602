import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { propertyName } from "../../../gatsby-theme-md-blog/src/internal/properties.js";
import { styleCache, stylesheet } from "../../../gatsby-theme-md-blog/src/internal/stylesheet.js";
import tokens from "../../../gatsby-theme-md-blog/src/styles/tokens.js";
import { listFiles, repository } from "../../support/folders.js";

const source = path.join(repository, "gatsby-theme-md-blog/src");
const read = (file: string) => fs.readFileSync(path.resolve(source, file), "utf8");
const css = styleCache.insert("", stylesheet, styleCache.sheet, false) ?? "";

test("every file that can be shadowed opens with a line on what it is", () => {
  const files = listFiles(source).filter((file) => !file.startsWith("internal/"));
  expect(files).toContain("components/footer.tsx");
  expect(files.filter((file) => !/^\/\*\* .+ \*\/\n/.test(read(file)))).toEqual([]);
});

test("every file with JSX imports React, as the classic runtime needs", () => {
  const withJsx = listFiles(source).filter((file) => file.endsWith(".tsx") && /\/>|<\//.test(read(file)));
  expect(withJsx).toContain("components/layout.tsx");
  expect(withJsx.filter((file) => !read(file).includes('import * as React from "react"'))).toEqual([]);
});

test("every property that the styles use is set", () => {
  const used = new Set(css.match(/(?<=var\()--md-blog-[\w-]+/g));
  expect(used).toContain("--md-blog-color-accent");
  expect([...used].filter((name) => !css.includes(`${name}:`))).toEqual([]);
});

test("the rules for the elements of a post are not joined to the element around them", () => {
  expect(css).toContain(".md-blog-prose :where(p,");
  expect(css).not.toContain(".md-blog-prose:");
});

test("no nested selector starts with a colon, which Emotion would join to its parent", () => {
  const joined = listFiles(source)
    .filter((file) => file.startsWith("styles/"))
    .flatMap((file) => {
      const open: string[] = [];
      return read(file)
        .split("\n")
        .map((line) => line.trim())
        .filter((line) => {
          const isJoined = /^:.*[{,]$/.test(line) && open.some((parent) => !parent.startsWith("@"));
          if (line.endsWith("{")) open.push(line);
          if (line.startsWith("}")) open.pop();
          return isJoined;
        })
        .map((line) => `${file}: ${line}`);
    });
  expect(joined).toEqual([]);
});

test("the guide lists every token", () => {
  const guide = read(path.join(repository, "docs/guides/styling.md"));
  expect(
    Object.keys(tokens)
      .map(propertyName)
      .filter((name) => !guide.includes(`\`${name}\``)),
  ).toEqual([]);
});
