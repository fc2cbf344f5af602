import { fileURLToPath } from "node:url";
import type { GatsbyConfig, PluginRef } from "gatsby";
import { gatsbyPluginsForConfig } from "../markdown/user-plugins/find-plugin.js";
import { OptionsError, resolveSettings } from "../options/settings.js";
import { missingPins } from "./check-pins.js";
import { OWN_SOURCE } from "./internals/plugin-instances.js";

function markdownPlugins(options: object): PluginRef[] {
  try {
    return gatsbyPluginsForConfig(resolveSettings(options, { root: process.cwd() }));
  } catch (error) {
    // onPreInit reports it, with no stack trace.
    if (error instanceof OptionsError) return [];
    throw error;
  }
}

export default function config(options: object = {}): GatsbyConfig {
  // No API of the theme's runs before gatsby-plugin-sharp is loaded, and here Gatsby has no reporter to offer.
  const advice = missingPins(process.cwd());
  if (advice) {
    process.stderr.write(advice);
    process.exit(1);
  }
  return {
    plugins: [
      // The theme sources its files itself. This instance is here for `File.publicURL`, and must find one file.
      {
        resolve: "gatsby-source-filesystem",
        options: { name: OWN_SOURCE, path: fileURLToPath(new URL("../../LICENSE", import.meta.url)) },
      },
      "gatsby-plugin-sharp",
      // Else `cover { childImageSharp }` warns of every SVG and GIF.
      { resolve: "gatsby-transformer-sharp", options: { checkSupportedExtensions: false } },
      "gatsby-transformer-remark",
      ...markdownPlugins(options),
    ],
  };
}
