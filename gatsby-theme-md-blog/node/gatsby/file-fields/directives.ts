import type { GraphQLSchema } from "gatsby/graphql.js";
import { siteFolder } from "../../options/folders.js";
import type { Settings } from "../../options/settings.js";
import { watchedFolders } from "../../references/file-index.js";
import { BY_ABSOLUTE_PATH, fieldsOf, type Field } from "./graphql-types.js";
import { shortForms } from "./names.js";

/** A field with one of the theme's directives. */
export interface PathField {
  /** `Author.logo`. */
  name: string;
  folder: string;
}

/** The folder that `@fileByAbsolutePath(path:)` means. `sourced` are the folders of source plugins. */
export function directiveFolder(path: string, settings: Settings, sourced: string[]): string {
  return siteFolder(path, settings, [...watchedFolders(settings), ...sourced]);
}

export function pathFields(schema: GraphQLSchema, settings: Settings, sourced: string[]): Map<Field, PathField> {
  const forms = [...shortForms(settings)];
  const found = new Map<Field, PathField>();
  for (const type of Object.values(schema.getTypeMap())) {
    for (const field of fieldsOf(type)) {
      const long = field.extensions[BY_ABSOLUTE_PATH] as { path: string } | undefined;
      const folder = long
        ? directiveFolder(long.path, settings, sourced)
        : forms.find(([directive]) => directive in field.extensions)?.[1];
      if (folder) found.set(field, { name: `${type.name}.${field.name}`, folder });
    }
  }
  return found;
}
