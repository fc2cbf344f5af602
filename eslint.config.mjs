import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const node = "gatsby-theme-md-blog/node";
const forbid = (files, ...rules) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns: rules.map(([regex, message]) => ({ regex, message })) }] },
});

// A folder of node/ imports only from the rows below its own, types too.
const ROWS = [
  ["gatsby", "cli"],
  ["pipeline"],
  ["outputs", "import", "shadows"],
  ["blog"],
  ["markdown"],
  ["assets"],
  ["references"],
  ["content"],
  ["dialects"],
  ["schema", "scanning"],
  ["urls"],
  ["options"],
  ["locales", "looks", "problems"],
  ["fs", "background"],
];

const layers = ROWS.flatMap((row, at) =>
  row.map((folder) => {
    const others = ROWS.slice(0, at + 1)
      .flat()
      .filter((other) => other !== folder)
      .join("|");
    const message = `${folder}/ imports only from the rows below its own in eslint.config.mjs.`;
    const { files, rules } = forbid([`${node}/${folder}/**`], [`^(\\.\\./)+(${others})/`, message]);
    const dynamic = `:matches(ImportExpression, TSImportType) Literal[value=/^(\\.\\.\\x2f)+(${others})\\x2f/]`;
    return { files, rules: { ...rules, "no-restricted-syntax": ["error", { selector: dynamic, message }] } };
  }),
);

export default typescript.config(
  { ignores: ["**/dist/", "**/public/", "**/.cache/", ".tmp/", ".yarn/"] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { files: ["**/*.{js,cjs}"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["{gatsby-theme-md-blog,site,bench}/**/*.{ts,tsx}"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  { files: ["tests/**"], rules: { "@typescript-eslint/no-non-null-assertion": "off" } },
  forbid(["tests/unit/**"], ["gatsby-theme-md-blog/dist/", "A test that needs dist/ goes in tests/compiled."]),
  layers,
  {
    files: [`${node}/**`],
    ignores: [`${node}/gatsby/internals/**`],
    rules: {
      "no-restricted-properties": [
        "error",
        ...["getState", "dispatch", "emitter", "gatsby_executing_command"].map((property) => ({
          property,
          message: "What Gatsby does not document goes in gatsby/internals/.",
        })),
      ],
    },
  },
  forbid(["gatsby-theme-md-blog/browser/**"], ["^[^.]|^\\.\\./", "browser/ runs in the page, and imports no package."]),
  forbid(["gatsby-theme-md-blog/src/**"], ["/(node|dist)/", 'src/ takes only types, from "gatsby-theme-md-blog".']),
);
