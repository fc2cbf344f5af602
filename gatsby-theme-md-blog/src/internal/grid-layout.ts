/** Which cards of a grid lead it, and how wide each one's cover is shown. */
import type { PostCardData } from "../types";
import { look } from "./look";

interface GridLayout {
  cards: { featured: boolean; sizes: string }[];
  /** How many cards rows of three would leave over, in a look that fills its rows. */
  spare?: number;
}

/** The widths of a cover in styles/grid.ts. */
const SIZES = {
  featured: "(max-width: 951px) calc(100vw - 40px), 652px",
  wide: "(max-width: 639px) calc(100vw - 40px), (max-width: 951px) calc(50vw - 32px), 347px",
  narrow: "(max-width: 479px) calc(100vw - 40px), (max-width: 711px) calc(50vw - 32px), 219px",
};

/** Rows of three. Two spare cards share the first row, and a single one joins the last. The look's CSS does the same. */
function fillRows(count: number, featureFirst: boolean, { width, gap }: { width: number; gap: number }): GridLayout {
  // A card that would be alone in the grid is set as a lead.
  const leads = count === Number(featureFirst) + 1 ? count : Number(featureFirst);
  const spare = (count - leads) % 3;
  const cards = Array.from({ length: count }, (_, index) => {
    const featured = index < leads;
    const inRow = spare === 2 && index < leads + 2 ? 2 : spare === 1 && index >= count - 4 ? 4 : 3;
    const share = featured ? 2 / 3 : 1 / inRow;
    const small = featured
      ? "(max-width: 951px) 100vw"
      : "(max-width: 639px) calc(100vw - 40px), (max-width: 951px) 47vw";
    const most = Math.round((width + gap) * share - gap);
    return { featured, sizes: `${small}, (max-width: ${width}px) ${Math.round(share * 95)}vw, ${most}px` };
  });
  return { cards, spare };
}

export function layOutGrid(posts: PostCardData[], width: "wide" | "narrow", featureFirst: boolean): GridLayout {
  if (look.fullRows && width === "wide") return fillRows(posts.length, featureFirst, look.fullRows);
  const cards = posts.map(({ coverImage }, index) => {
    // Without a cover, a card across the whole grid would be mostly empty.
    const featured = featureFirst && index === 0 && width === "wide" && Boolean(coverImage);
    return { featured, sizes: SIZES[featured ? "featured" : width] };
  });
  return { cards };
}
