// A shadow that writes `html` into the page itself knows nothing of MDX. So the components through which `html` passes are
// called from here, and the element that they give it to gets the post's content in its place.
import * as React from "react";
import { MDX_MARK, MdxBodyContext, type MdxBody } from "./content";

type Props = Record<string, unknown>;
type Component = (props: Props) => React.ReactNode;

/** As deep as a template's `data.post.html`. */
const carries = (value: unknown, html: string, depth = 3): boolean =>
  value === html ||
  (depth > 0 &&
    typeof value === "object" &&
    !React.isValidElement(value) &&
    Object.values(value ?? {}).some((part) => carries(part, html, depth - 1)));

/** The function of a component, through `memo`. A class cannot be called. */
function functionOf(type: unknown): Component | undefined {
  if (typeof type !== "function") return Object(type).type && functionOf(Object(type).type);
  return type.prototype?.isReactComponent ? undefined : (type as Component);
}

const opened = new WeakMap<Component, Component>();

function open(component: Component): Component {
  const Opened = (props: Props): React.ReactNode => {
    const body = React.useContext(MdxBodyContext);
    return body ? intoShadows(component(props), body) : component(props);
  };
  if (!opened.has(component)) opened.set(component, Opened);
  return opened.get(component) ?? Opened;
}

export function intoShadows(node: React.ReactNode, body: MdxBody): React.ReactNode {
  if (Array.isArray(node)) return node.map((child: React.ReactNode) => intoShadows(child, body));
  if (!React.isValidElement<Props>(node) || node === body.content) return node;
  const { children, dangerouslySetInnerHTML: inner } = node.props;
  if (Object(inner).__html === body.html) {
    return React.cloneElement(node, { dangerouslySetInnerHTML: undefined, [MDX_MARK]: "" }, body.content);
  }
  const drawn = [children as React.ReactNode].flat().map((child) => intoShadows(child, body));
  const element = children ? React.cloneElement(node, undefined, ...drawn) : node;
  const component = carries(node.props, body.html) && functionOf(node.type);
  return component ? React.createElement(open(component), { ...element.props, key: node.key }) : element;
}
