import type { GraphQLField, GraphQLNamedType, GraphQLType } from "gatsby/graphql.js";

export const BY_ABSOLUTE_PATH = "fileByAbsolutePath";

// Types are told apart by shape, as `instanceof` fails where a site has two copies of graphql.

export type Field = GraphQLField<unknown, unknown>;

export function namedType(type: GraphQLType): GraphQLNamedType {
  return "ofType" in type ? namedType(type.ofType) : type;
}

export function fieldsOf(type: GraphQLNamedType | null | undefined): Field[] {
  return type && "getFields" in type && "getInterfaces" in type ? Object.values(type.getFields()) : [];
}

export function isNodeType(type: GraphQLNamedType): boolean {
  return "getInterfaces" in type && type.getInterfaces().some(({ name }) => name === "Node");
}

/** The key, or dotted path, at which a node holds a field: `hero-image` for `hero_image`. */
export function keyOf(field: Field): string {
  return (field.extensions.proxy as { from?: string } | undefined)?.from ?? field.name;
}

export function valueOf(source: unknown, field: Field): unknown {
  const read = (value: unknown, key: string): unknown =>
    Array.isArray(value) ? value.map((item) => read(item, key)) : (value as Record<string, unknown> | null)?.[key];
  return read(source, keyOf(field)) ?? keyOf(field).split(".").reduce(read, source);
}

/** Gives a value the depth of lists that its type has, and turns each text in it into a file. */
export function filesFor<File>(value: unknown, depth: number, find: (text: string) => File): unknown {
  if (value === null || value === undefined || value === "") return null;
  if (depth > 0) return (Array.isArray(value) ? value : [value]).map((item) => filesFor(item, depth - 1, find));
  if (Array.isArray(value)) return filesFor(value[0], 0, find);
  return typeof value === "string" && value.trim() ? find(value.trim()) : null;
}

/** 0 for `File`, 1 for `[File!]`. */
export const listDepth = (type: GraphQLType): number => String(type).lastIndexOf("[") + 1;
