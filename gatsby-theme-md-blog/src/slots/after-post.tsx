/** An empty slot below the text of a post. */
import type * as React from "react";
import type { PostData } from "../types";

export interface AfterPostSlotProps {
  /** The post of this page. */
  post: PostData;
}

const AfterPostSlot: React.FC<AfterPostSlotProps> = () => null;

export default AfterPostSlot;
