import js from "@eslint/js";
import globals from "globals";
import typescript from "typescript-eslint";

const node = "gatsby-theme-md-blog/node";
const forbid = (files, group, message) => ({
  files,
  rules: { "no-restricted-imports": ["error", { patterns: [{ regex: group, message }] }] },
});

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
  {
    ...forbid(
      [`${node}/**`],
      "^\\.\\.?/(.*/)?(gatsby|cli)/",
      "gatsby/ and cli/ use the other folders, never the reverse.",
    ),
    ignores: [`${node}/{gatsby,cli}/**`],
  },
  forbid([`${node}/content/**`], "^gatsby|/(gatsby|cli)/", "content/ knows nothing of Gatsby."),
  forbid(["gatsby-theme-md-blog/src/**"], "/(node|dist)/", 'src/ takes only types, from "gatsby-theme-md-blog".'),
);
