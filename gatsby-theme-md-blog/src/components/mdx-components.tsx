/** The components that every MDX post may use with no import. A lower-case name, such as `h2`, replaces that element. */
import type * as React from "react";

const components: Record<string, React.ElementType> = {};

export default components;
