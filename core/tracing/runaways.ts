/** A whisker is at least this long, and so thin that less than this share of its pixels lie within it. */
const WHISKER = { length: 60, mostInner: 0.2 };
/** A flood is deeper and larger than anything that growth gets wrong between flat colours. */
const FLOOD = { depth: 15, area: 600 };

interface Gain {
  readonly loser: number;
  /** From the border as it was. */
  readonly steps: number;
}

/**
 * A region that takes the pixels of nearly its colour can run away: as a whisker along a graticule, or as a ragged flood
 * over the shading of a coast. This notes its gains, to take those back.
 */
export class Runaways {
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
      if (steps < FLOOD.depth || seen.has(tip)) continue;
      const patch = new Set([tip]);
      for (const pixel of patch) {
        seen.add(pixel);
        for (const step of sides)
          if (gains.has(pixel + step) && labels[pixel + step] === labels[tip]) patch.add(pixel + step);
      }
      const pixels = [...patch];
      const inner = pixels.filter((pixel) => sides.every((step) => patch.has(pixel + step)));
      const isLong = pixels.some((pixel) => gains.get(pixel)!.steps >= WHISKER.length);
      const isWhisker = isLong && inner.length < WHISKER.mostInner * pixels.length;
      if (isWhisker || pixels.length > FLOOD.area) for (const pixel of pixels) labels[pixel] = gains.get(pixel)!.loser;
    }
  }
}
