interface Opener {
  sign: string;
  length: number;
  /** The depth of what has been closed inside it. */
  inner: number;
}

/** Measures how deep the brackets and emphasis of one paragraph nest. Only pairs count: a sign alone is text. */
export class InlineNesting {
  private readonly openers: Opener[] = [];
  private readonly counts = new Map<string, number>();

  open(sign: string, length: number): void {
    this.openers.push({ sign, length, inner: 0 });
    this.counts.set(sign, (this.counts.get(sign) ?? 0) + 1);
  }

  /** The depth of the pair that this closes, or 0 if it closes none. */
  close(sign: string, length: number): number {
    let depth = 0;
    for (let opener; this.counts.get(sign) && (opener = this.openers.pop());) {
      this.counts.set(opener.sign, (this.counts.get(opener.sign) ?? 0) - 1);
      depth = Math.max(depth, opener.inner);
      if (opener.sign !== sign) continue;
      depth += Math.ceil(Math.min(length, opener.length) / 2);
      if (opener.length > length) this.open(sign, opener.length - length);
      const outer = this.openers.at(-1);
      if (outer) outer.inner = Math.max(outer.inner, depth);
      break;
    }
    return depth;
  }
}
