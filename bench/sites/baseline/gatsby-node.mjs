import path from "node:path";

export function onCreateNode({ node, getNode, actions }) {
  if (node.internal.type !== "MarkdownRemark") return;
  actions.createNodeField({ node, name: "path", value: `/${getNode(node.parent).relativeDirectory}/` });
}

export async function createPages({ graphql, actions }) {
  const { data, errors } = await graphql("{ posts: allMarkdownRemark { nodes { id fields { path } } } }");
  if (errors) throw errors[0];
  for (const { id, fields } of data.posts.nodes) {
    actions.createPage({ path: fields.path, component: path.resolve("src/templates/post.jsx"), context: { id } });
  }
}
