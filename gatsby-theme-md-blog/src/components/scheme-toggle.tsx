/** The button that switches between light and dark. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import { CustomElement } from "../internal/custom-element";
import { look } from "../internal/look";
import Icon from "./icon";

export default function SchemeToggle(): React.ReactElement | null {
  const label = useStrings().text("darkMode");
  if (look.colorScheme !== "auto") return null;
  return (
    <CustomElement name="md-blog-scheme-toggle">
      <button className="md-blog-icon-button" type="button" aria-label={label} title={label}>
        <Icon name="moon" />
        <Icon name="sun" />
      </button>
    </CustomElement>
  );
}
