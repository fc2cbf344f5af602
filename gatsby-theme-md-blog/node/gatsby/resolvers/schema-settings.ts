import type { NodePluginArgs } from "gatsby";
import { watchedFolders } from "../../references/file-index.js";
import { contextOf } from "../context.js";
import { shortForms } from "../file-fields/names.js";
import { foldersSourcedByOthers } from "../files/other-sources.js";

/** All that the schema needs of the settings. It is plain JSON, so that the engine of SSR and DSG pages can have it. */
export interface SchemaSettings {
  root: string;
  pathPrefix: string;
  /** The folders in which `File` nodes are. */
  sourcedFolders: string[];
  /** The name and the folder of each directive of `fileFields.dirs`. */
  shortForms: [string, string][];
  remoteFiles: { fields: Record<string, string[]> } | false;
}

export function schemaSettings(args: NodePluginArgs, options: object): SchemaSettings {
  const { settings } = contextOf(args, options);
  const { root, pathPrefix, remoteFiles } = settings;
  return {
    root,
    pathPrefix,
    sourcedFolders: [...watchedFolders(settings), ...foldersSourcedByOthers(args, root)],
    shortForms: [...shortForms(settings)],
    remoteFiles: remoteFiles && { fields: remoteFiles.fields },
  };
}
