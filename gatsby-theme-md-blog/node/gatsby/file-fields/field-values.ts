import type { Node } from "gatsby";
import type { GraphQLNamedType, GraphQLSchema } from "gatsby/graphql.js";
import { fieldsOf, isNodeType, keyOf, namedType, valueOf, type Field } from "./graphql-types.js";

/** One text that a node holds in a field of interest. */
export interface FieldValue {
  node: Node;
  field: Field;
  /** Within the node: `blocks[1].image`. */
  place: string;
  value: string;
}

/** Every text in these fields, through nested objects and lists, in all nodes. No query is run. */
export function fieldValues(
  schema: GraphQLSchema,
  wanted: Set<Field>,
  nodesOf: (type: string) => Node[],
): FieldValue[] {
  const types = Object.values(schema.getTypeMap());
  const nestedTypes = (field: Field): readonly GraphQLNamedType[] => {
    const type = namedType(field.type);
    const isAbstract = "resolveType" in type;
    return (isAbstract ? schema.getPossibleTypes(type) : [type]).filter((nested) => !isNodeType(nested));
  };

  // The fields of each type that lead to a wanted one. Types may nest in a circle, so this repeats until it is stable.
  const leads = new Map<GraphQLNamedType, Set<Field>>();
  for (let grew = wanted.size > 0; grew;) {
    grew = false;
    for (const type of types) {
      for (const field of fieldsOf(type)) {
        if (leads.get(type)?.has(field)) continue;
        if (!wanted.has(field) && !nestedTypes(field).some((nested) => leads.has(nested))) continue;
        leads.set(type, (leads.get(type) ?? new Set<Field>()).add(field));
        grew = true;
      }
    }
  }

  const found: FieldValue[] = [];
  function visitValue(node: Node, field: Field, value: unknown, place: string): void {
    if (Array.isArray(value)) value.forEach((item, at) => visitValue(node, field, item, `${place}[${at}]`));
    else if (wanted.has(field)) {
      if (typeof value === "string" && value.trim()) found.push({ node, field, place, value: value.trim() });
    } else if (value) for (const type of nestedTypes(field)) visitObject(node, type, value, `${place}.`);
  }
  function visitObject(node: Node, type: GraphQLNamedType, object: unknown, prefix: string): void {
    for (const field of leads.get(type) ?? []) visitValue(node, field, valueOf(object, field), prefix + keyOf(field));
  }
  for (const type of [...leads.keys()].filter(isNodeType)) {
    for (const node of nodesOf(type.name)) visitObject(node, type, node, "");
  }
  return found;
}
