/** Every style of the theme, in order. Shadow it to add one or to leave one out. */
import type { SerializedStyles } from "@emotion/react";
import { customProperties } from "../internal/properties";
import base from "./base";
import blocks from "./blocks";
import code from "./code";
import contents from "./contents";
import controls from "./controls";
import imageAlignment from "./image-alignment";
import layout from "./layout";
import linkIcons from "./link-icons";
import lists from "./lists";
import post from "./post";
import print from "./print";
import prose from "./prose";
import search from "./search";
import tokens from "./tokens";

const styles: (SerializedStyles | string)[] = [
  customProperties(tokens),
  base,
  controls,
  layout,
  lists,
  post,
  contents,
  search,
  prose,
  blocks,
  code,
  linkIcons,
  imageAlignment,
  print,
];

export default styles;
