/** The button that switches between light and dark. */
import * as React from "react";
import useStrings from "../hooks/use-strings";
import { CustomElement } from "../internal/custom-element";
import Icon from "./icon";

export default function SchemeToggle(): React.ReactElement {
  const label = useStrings().text("darkMode");
  return (
    <CustomElement name="md-blog-scheme-toggle">
      <button className="md-blog-icon-button" type="button" aria-label={label} title={label}>
        <Icon name="moon" />
        <Icon name="sun" />
      </button>
    </CustomElement>
  );
}
