// A webpack loader that imports a file as text. `require.context` cannot ask for webpack's own `asset/source`.
module.exports = (source) => `export default ${JSON.stringify(source)};`;
