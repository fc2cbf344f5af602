import type { CreateSchemaCustomizationArgs, PluginOptions } from "gatsby";
import { markdownRemarkTypeDefs, typeDefs } from "../schema/type-defs.js";
import { defineFileFields } from "./file-fields/resolvers.js";
import { resolverInputs } from "./resolvers/inputs.js";

export async function createSchemaCustomization(
  args: CreateSchemaCustomizationArgs,
  options: PluginOptions,
): Promise<void> {
  args.actions.createTypes(typeDefs);
  // Gatsby warns when a plugin adds to the type of another.
  args.actions.createTypes(markdownRemarkTypeDefs, { name: "gatsby-transformer-remark" });
  defineFileFields(args, (await resolverInputs(args, options)).settings);
}
