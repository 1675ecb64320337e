/** A whisker is at least this long, and so thin that less than this share of its pixels lie within it. */
const WHISKER = { length: 60, mostInner: 0.2 };

interface Gain {
  readonly loser: number;
  /** From the border as it was. */
  readonly steps: number;
}

/** A region can run along a faint line of nearly its colour, such as a graticule. This notes its gains, to take that back. */
export class Whiskers {
  private readonly gains = new Map<number, Gain>();

  constructor(
    private readonly labels: Int32Array,
    private readonly width: number,
  ) {}

  /** To be called before a pixel goes to the region of the one beside it. */
  note(pixel: number, beside: number): void {
    this.gains.set(pixel, { loser: this.labels[pixel], steps: (this.gains.get(beside)?.steps ?? 0) + 1 });
  }

  trim(): void {
    const { labels, width, gains } = this;
    const sides = [-1, 1, -width, width];
    const seen = new Set<number>();
    for (const [tip, { steps }] of gains) {
      if (steps < WHISKER.length || seen.has(tip)) continue;
      const whisker = new Set([tip]);
      for (const pixel of whisker) {
        seen.add(pixel);
        for (const step of sides)
          if (gains.has(pixel + step) && labels[pixel + step] === labels[tip]) whisker.add(pixel + step);
      }
      const inner = [...whisker].filter((pixel) => sides.every((step) => whisker.has(pixel + step)));
      if (inner.length < WHISKER.mostInner * whisker.size)
        for (const pixel of whisker) labels[pixel] = gains.get(pixel)!.loser;
    }
  }
}
