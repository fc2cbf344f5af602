/** Puts the theme's styles and custom elements on a page. The layout has it; a layout of your own needs it too. */
import * as React from "react";
import { Runtime } from "../internal/runtime";

export default function ThemeStyles(): React.ReactElement {
  return <Runtime />;
}
