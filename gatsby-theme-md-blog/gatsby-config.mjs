import "./dist/cli/check-node.js";

export default (await import("./dist/gatsby/config.js")).default;
