import type { GraphQLSchema } from "gatsby/graphql.js";
import { nearest } from "../../problems/nearest.js";
import { warning } from "../../references/complaints.js";
import type { Complaint } from "../../references/types.js";
import type { SchemaSettings } from "../resolvers/schema-settings.js";
import { fieldsOf, isNodeType, keyOf, namedType, type Field } from "./graphql-types.js";

/** A field of `remoteFiles.fields`, on the type that holds it. */
export interface UrlField {
  typeName: string;
  field: Field;
}

interface Miss {
  reason: string;
  meant: string | undefined;
}

function follow(schema: GraphQLSchema, typeName: string, steps: string[]): (UrlField | Miss)[] {
  const type = schema.getType(typeName);
  if (!type) {
    const nodeTypes = Object.values(schema.getTypeMap()).filter(isNodeType);
    return [{ reason: `there is no type ${typeName}`, meant: nearest(typeName, nodeTypes.map(String)) }];
  }
  if ("resolveType" in type) return schema.getPossibleTypes(type).flatMap(({ name }) => follow(schema, name, steps));
  const [step = "", ...rest] = steps;
  const fields = fieldsOf(type);
  const field = fields.find((one) => one.name === step) ?? fields.find((one) => keyOf(one) === step);
  if (!field) return [{ reason: `${typeName} has no field ${step}`, meant: nearest(step, fields.map(keyOf)) }];
  return rest.length ? follow(schema, namedType(field.type).name, rest) : [{ typeName, field }];
}

/** Finds the fields that `remoteFiles.fields` names, and complains of each name that leads to none. */
export function urlFields(
  schema: GraphQLSchema,
  settings: Pick<SchemaSettings, "remoteFiles">,
): { fields: UrlField[]; complaints: Complaint[] } {
  const fields: UrlField[] = [];
  const complaints: Complaint[] = [];
  for (const [typeName, paths] of Object.entries(settings.remoteFiles ? settings.remoteFiles.fields : {})) {
    for (const path of paths) {
      const outcomes = follow(schema, typeName, path.split("."));
      const found = outcomes.filter((outcome) => "field" in outcome);
      const miss = outcomes.find((outcome) => "reason" in outcome);
      fields.push(...found);
      if (found.length || !miss) continue;
      const fix = miss.meant ? `Did you mean ${miss.meant}?` : "If no node has it yet, declare it with createTypes.";
      complaints.push(
        warning("unknown-field", `remoteFiles.fields names ${typeName}.${path}, but ${miss.reason}`, fix),
      );
    }
  }
  return { fields, complaints };
}
