// Each entry point runs this before it loads the rest, which an older Node answers with a stack trace.
const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  process.stderr.write(`gatsby-theme-md-blog needs Node 20.19 or later, and this is Node ${process.versions.node}.\n`);
  process.exit(1);
}

export {};
