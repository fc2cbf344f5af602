/** Finds an opening tag in built HTML by the start of one of its attributes. The values before it may hold `<` and `>`. */
export const tagWith = (tag: string, attribute: string): RegExp =>
  new RegExp(`<${tag} (?:[^<>"]|"[^"]*")*${attribute}`);

export const tagOfClass = (tag: string, name: string): RegExp => tagWith(tag, `class="[^"]*${name}`);
