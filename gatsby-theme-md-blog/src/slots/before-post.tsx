/** An empty slot between the header of a post and its text. */
import type * as React from "react";
import type { PostData } from "../types";

export interface BeforePostSlotProps {
  /** The post of this page. */
  post: PostData;
}

const BeforePostSlot: React.FC<BeforePostSlotProps> = () => null;

export default BeforePostSlot;
