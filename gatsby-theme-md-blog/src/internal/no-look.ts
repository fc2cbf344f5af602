// The shared styles are the paper look, so it adds none. For any other, node/gatsby/look-plugins.ts replaces this file.
export default "";
