/** Nothing floats, and lists have one column. */
export const PHONE = "(max-width: 640px)";
export const ABOVE_PHONE = "(width > 640px)";

/** The layout has room for a margin at each side of the text: for dates and for the table of contents. */
export const WITH_MARGINS = "md-blog (min-width: 74rem)";
