/** Gatsby's store, for a site that has nothing but `more`. */
export function storeWith(more: object) {
  const parts = { program: { directory: "" }, config: {}, flattenedPlugins: [], schema: { getTypeMap() {} } };
  return { getState: () => ({ ...parts, pages: new Map(), components: new Map(), redirects: [], ...more }) };
}
