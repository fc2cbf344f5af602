import type { Element, Properties } from "hast";
import { toHtml } from "hast-util-to-html";
import { toString } from "hast-util-to-string";
import parseStyle from "inline-style-parser";
import { find, hastToReact, type Schema } from "property-information";
import { VOID_TAGS } from "../tree/elements.js";
import { MARK } from "./post-code.js";

export type Props = Record<string, unknown>;

function styleObject(css: string): Record<string, string> {
  const camelCase = (name: string): string =>
    name.replace(/^-(?=ms-)/, "").replace(/-([a-z])/g, (_, first: string) => first.toUpperCase());
  const declarations = parseStyle(css, { silent: true }).filter((each) => each.type === "declaration");
  return Object.fromEntries(
    declarations.map(({ property, value }) => [property.startsWith("--") ? property : camelCase(property), value]),
  );
}

/** An element's attributes, as React names them. */
export function propsOf({ tagName, properties }: Element, schema: Schema): Props {
  const entries = Object.entries(properties).flatMap(
    ([key, value]: [string, Properties[string]]): [string, unknown][] => {
      if (key === MARK || value === undefined || value === null || value === false) return [];
      if (key === "style") return [[key, styleObject(String(value))]];
      const info = find(schema, key);
      // React 18 gives a custom element's attributes their names as they are.
      let name = info.space && !tagName.includes("-") ? (hastToReact[info.property] ?? info.property) : info.attribute;
      // React would hold the field to that value.
      if (tagName === "input") name = { value: "defaultValue", checked: "defaultChecked" }[name] ?? name;
      return [[name, Array.isArray(value) ? value.join(info.commaSeparated ? ", " : " ") : value]];
    },
  );
  return Object.fromEntries(entries) as Props;
}

/** What an element holds, as the prop that has React write it as it is. */
export function contentAsProp(element: Element): Props {
  const { tagName } = element;
  if (VOID_TAGS.has(tagName)) return {};
  if (tagName === "textarea") return { defaultValue: toString(element) };
  const whole = toHtml({ ...element, properties: {} }, { allowDangerousHtml: true });
  const __html = whole.slice(`<${tagName}>`.length, -`</${tagName}>`.length);
  return __html ? { dangerouslySetInnerHTML: { __html } } : {};
}
