import fs from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import typescript from "typescript";
import { expect, test, vi } from "vitest";
import { listFiles, repository } from "../../support/folders.js";

// In the starter the theme is no installed package, so `gatsby develop` lints its compiled code, and stops on an error.
test("the linter of gatsby develop has nothing to say of the custom elements", async () => {
  // Gatsby's default logger takes over the console as it loads.
  vi.stubEnv("GATSBY_LOGGER", "yurnalist");
  const fromGatsby = createRequire(createRequire(import.meta.url).resolve("gatsby/package.json"));
  const { ESLint } = fromGatsby("eslint");
  const linter = new ESLint(fromGatsby("./dist/utils/eslint-config.js").eslintConfig(false));
  const lint = async (code: string) => (await linter.lintText(code))[0].messages.map(({ message }) => message);
  expect(await lint("location.reload();")).toEqual(["Unexpected use of 'location'."]);

  const folder = path.join(repository, "gatsby-theme-md-blog/browser");
  for (const file of listFiles(folder).filter((name) => name.endsWith(".ts"))) {
    const source = fs.readFileSync(path.join(folder, file), "utf8");
    const compiled = typescript.transpile(source, {
      target: typescript.ScriptTarget.ES2023,
      module: typescript.ModuleKind.ESNext,
    });
    expect(await lint(compiled), file).toEqual([]);
  }
});
