import type { NodePluginArgs } from "gatsby";
import { watchedFolders } from "../../references/file-index.js";
import { contextOf } from "../context.js";
import { shortForms } from "../file-fields/names.js";
import { foldersSourcedByOthers } from "../files/other-sources.js";
import type { SchemaSettings } from "./inputs.js";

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
