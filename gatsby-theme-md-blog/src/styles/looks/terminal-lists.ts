/** What the terminal look changes on pages that list posts. */
import { css } from "@emotion/react";

export default css``;
