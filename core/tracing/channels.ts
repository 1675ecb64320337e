import { NONE } from './cores.ts';

interface Search {
  /** In steps through the sides of pixels. */
  readonly reach: number;
  readonly isGoal: (pixel: number) => boolean;
  /** May close off part of the ink. */
  readonly isOpen?: (pixel: number, steps: number) => boolean;
}

/**
 * The shortest way from a patch over unlabelled pixels to a goal, from that end. It may step on single pixels of others,
 * since those of a slanting hairline touch only at their corners.
 */
export function channelFrom(
  patch: readonly number[],
  labels: Int32Array,
  width: number,
  { reach, isGoal, isOpen = () => true }: Search,
): number[] | undefined {
  let front = patch;
  const previous = new Map(front.map((pixel) => [pixel, NONE]));
  for (let steps = 0; steps < reach; steps++) {
    const next: number[] = [];
    for (const from of front) {
      const x = from % width;
      for (const to of [x > 0 ? from - 1 : from, x < width - 1 ? from + 1 : from, from - width, from + width]) {
        if (to < 0 || to >= labels.length || previous.has(to)) continue;
        if (isGoal(to)) {
          const channel = [to];
          for (let pixel = from; pixel !== NONE; pixel = previous.get(pixel)!) channel.push(pixel);
          return channel;
        }
        if ((labels[to] !== NONE && labels[from] !== NONE) || !isOpen(to, steps)) continue;
        previous.set(to, from);
        next.push(to);
      }
    }
    front = next;
  }
  return undefined;
}
