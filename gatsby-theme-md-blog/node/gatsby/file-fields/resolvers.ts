import type { CreateResolversArgs, CreateSchemaCustomizationArgs, Node } from "gatsby";
import type { GraphQLResolveInfo, GraphQLSchema } from "gatsby/graphql.js";
import { inSite, withSlashes } from "../../fs/folders.js";
import { siteFolder } from "../../options/folders.js";
import { placesInFolder } from "../../references/find-in-folder.js";
import { BY_ABSOLUTE_PATH, filesFor, listDepth, valueOf } from "./graphql-types.js";
import { urlFields } from "./url-fields.js";
import { isDeveloping, isWorker } from "../internals/state.js";
import { fileNodeByPath, fileNodeWhere, type NodeFinder } from "../files/find-file-node.js";
import { downloadId } from "../nodes/node-ids.js";
import type { SchemaSettings } from "../resolvers/schema-settings.js";

type Context = NodeFinder & { defaultFieldResolver: Resolver };
type Resolver = (source: unknown, args: object, context: Context, info: GraphQLResolveInfo) => unknown;

const escapeRegExp = (text: string): string =>
  text.replace(/[^\p{L}\p{N} ]/gu, (sign) => (sign < "~" ? `\\${sign}` : sign));

/** The exact name, which Gatsby has an index for; failing that, the name in any letter case or Unicode form. */
async function findFile(context: NodeFinder, places: string[]): Promise<Node | null> {
  const forms = [...new Set(places.flatMap((place) => [place, place.normalize("NFC"), place.normalize("NFD")]))];
  for (const form of forms) {
    const node = await fileNodeByPath(context, form);
    if (node) return node;
  }
  if (!forms.length) return null;
  const regex = `/^(${forms.map((form) => escapeRegExp(withSlashes(form))).join("|")})$/i`;
  return fileNodeWhere(context, { absolutePath: { regex } });
}

/** Problems are not reported from here: resolvers run in workers, and not at all for a page that is up to date. */
function resolveIn(folder: string, previous: { resolve?: Resolver }): { resolve: Resolver } {
  return {
    async resolve(source, args, context, info) {
      const value = await (previous.resolve ?? context.defaultFieldResolver)(source, args, context, info);
      const files = filesFor(value, listDepth(info.returnType), (text) =>
        findFile(context, placesInFolder(text, folder)),
      );
      return settled(files);
    },
  };
}

/** Gatsby's filters and sorts read a resolver's lists, and do not wait for promises inside them. */
function settled(files: unknown): unknown {
  return Array.isArray(files) ? Promise.all(files.map(settled)) : files;
}

/** Defines `@fileByAbsolutePath`, and the short forms of `fileFields.dirs`. */
export function defineFileFields(args: CreateSchemaCustomizationArgs, settings: SchemaSettings): void {
  args.actions.createFieldExtension({
    name: BY_ABSOLUTE_PATH,
    args: { path: "String!" },
    extend: ({ path }: { path: string }, previous: object) =>
      resolveIn(siteFolder(path, settings, settings.sourcedFolders), previous),
  });
  for (const [name, folder] of settings.shortForms) {
    args.actions.createFieldExtension({ name, extend: (_: object, previous: object) => resolveIn(folder, previous) });
    if (isDeveloping() && !isWorker()) {
      args.reporter.info(`@${name} finds files in ${inSite(folder, settings)}`);
    }
  }
}

/** Adds `<field>File` beside each field of `remoteFiles.fields`. A schema snapshot leaves such resolvers alone. */
export function fileFieldResolvers(args: CreateResolversArgs, settings: SchemaSettings): void {
  for (const { typeName, field } of urlFields(args.intermediateSchema as GraphQLSchema, settings).fields) {
    const depth = listDepth(field.type);
    const resolve: Resolver = (source, _, context) =>
      settled(
        filesFor(valueOf(source, field), depth, (url) => fileNodeWhere(context, { id: { eq: downloadId(args, url) } })),
      );
    const type = `${"[".repeat(depth)}File${"]".repeat(depth)}`;
    args.createResolvers({ [typeName]: { [`${field.name}File`]: { type, resolve } } });
  }
}
