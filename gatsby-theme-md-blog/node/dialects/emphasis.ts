/** One `*` or `_` of a paragraph. */
export interface EmphasisMark {
  sign: string;
  /** The character before it, or two if that is a hyphen. A space at the edge of the text. */
  before: string;
  after: string;
  /** Whether the next mark is the next character. */
  touchesNext: boolean;
}

/** An emphasis, by the indexes of the first mark at each end. With two marks at each, it is strong. */
export interface EmphasisPair {
  open: number;
  close: number;
  size: number;
}

/** The pairs may nest, and never cross. */
export type PairEmphasis = (marks: EmphasisMark[]) => EmphasisPair[];
