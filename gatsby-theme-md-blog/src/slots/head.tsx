/** An empty slot in the head of every page, for your own meta, link and script tags. */
import type * as React from "react";

export interface HeadSlotProps {
  /** The title of the page, without that of the site. */
  title: string;
  /** Its canonical URL, if it has one. */
  url?: string;
}

const HeadSlot: React.FC<HeadSlotProps> = () => null;

export default HeadSlot;
