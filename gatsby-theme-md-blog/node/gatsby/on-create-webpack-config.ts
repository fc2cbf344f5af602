import type { CreateWebpackConfigArgs } from "gatsby";
import { tuneWebpackConfig } from "./internals/webpack/tune-config.js";

export function onCreateWebpackConfig(args: CreateWebpackConfigArgs): void {
  tuneWebpackConfig(args);
}
