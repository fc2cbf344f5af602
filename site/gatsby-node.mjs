/**
 * Gatsby lints under `gatsby develop` with options of ESLint 7. After `gatsby new`, npm hands it this repository's
 * ESLint 9 instead, and the bundle fails. `npm test` does the linting here.
 * @type {import("gatsby").GatsbyNode["onCreateWebpackConfig"]}
 */
export const onCreateWebpackConfig = ({ stage, getConfig, actions }) => {
  if (stage !== "develop") return;
  const config = getConfig();
  const plugins = config.plugins.filter((plugin) => plugin.constructor.name !== "ESLintWebpackPlugin");
  actions.replaceWebpackConfig({ ...config, plugins });
};
