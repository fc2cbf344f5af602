// A webpack loader that imports at once each stylesheet which a file imports lazily, and exports them by name.
// `require.context` cannot do this: Gatsby would swap the whole folder for a site's folder of shadows.
module.exports = (source) => {
  const imports = [...source.matchAll(/import\("(\.\.\/styles\/([\w-]+))"\)/g)];
  return `export default {${imports.map(([, path, name]) => `"${name}": require("${path}").default`).join(",")}};`;
};
