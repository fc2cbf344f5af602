import { z } from "zod";
import { nearest } from "../problems/nearest.js";
import { recipeFor } from "./recipes.js";

export const text = z.string().min(1, "expected some text");
export const count = z.int().positive();
export const oneOrMore = z.union(
  [text.transform((one) => [one]), z.array(text)],
  "expected a folder or a list of folders",
);

export function callback<Signature>(): z.ZodType<Signature, Signature> {
  return z.custom<Signature>((value) => typeof value === "function", "expected a function");
}

/** An object of options, which answers an unknown key with a close known one, else a recipe, else the nearest. */
export function group<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const explain = (key: string): string => {
    const known = Object.keys(shape);
    const recipe = nearest(key, known, 1) ? undefined : recipeFor(key);
    return `unknown option "${key}". ${recipe ?? `Did you mean "${nearest(key, known, Infinity)}"?`}`;
  };
  return z.strictObject(shape, {
    error: (issue) => (issue.code === "unrecognized_keys" ? issue.keys.map(explain).join(" ") : undefined),
  });
}

type Group<Shape extends z.ZodRawShape> = z.ZodObject<Shape, z.core.$strict>;

// Spelled out, because a plain ZodType would make the key required in `ThemeOptions`.
type Switchable<Input, Output> = z.ZodPipe<
  z.ZodOptional<z.ZodCustom<Input, Input>>,
  z.ZodTransform<Output, Input | undefined>
>;

/** A feature that is on by default: `true` or an object configures it, `false` turns it off. */
export function switchable<Shape extends z.ZodRawShape>(
  shape: Shape,
): Switchable<z.input<Group<Shape>> | boolean, z.output<Group<Shape>> | false> {
  const options = group(shape);
  return z
    .custom<z.input<Group<Shape>> | boolean>()
    .optional()
    .transform((value, context) => {
      if (value === false) return false;
      const result = options.safeParse(value === true || value === undefined ? {} : value);
      // A union would bury these issues under "invalid input".
      for (const { message, path } of result.error?.issues ?? []) context.addIssue({ code: "custom", message, path });
      return result.data ?? z.NEVER;
    });
}
