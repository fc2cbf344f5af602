import path from "node:path";

export function onCreateNode({ node, getNode, actions }) {
  if (node.internal.type !== "Mdx") return;
  actions.createNodeField({ node, name: "path", value: `/${getNode(node.parent).relativeDirectory}/` });
}

export async function createPages({ graphql, actions }) {
  const { data, errors } = await graphql(
    "{ posts: allMdx { nodes { id fields { path } internal { contentFilePath } } } }",
  );
  if (errors) throw errors[0];
  for (const { id, fields, internal } of data.posts.nodes) {
    const component = `${path.resolve("src/templates/post.jsx")}?__contentFilePath=${internal.contentFilePath}`;
    actions.createPage({ path: fields.path, component, context: { id } });
  }
}
