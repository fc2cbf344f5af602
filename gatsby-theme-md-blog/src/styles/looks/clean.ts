/** What the clean look changes on every page. */
import { css } from "@emotion/react";

export default css``;
