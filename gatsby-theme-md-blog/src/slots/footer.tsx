/** An empty slot at the end of the footer of every page. */
import type * as React from "react";

const FooterSlot: React.FC = () => null;

export default FooterSlot;
