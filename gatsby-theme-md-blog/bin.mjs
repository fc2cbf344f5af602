#!/usr/bin/env node
import "./dist/cli/check-node.js";

await import("./dist/cli/main.js");
