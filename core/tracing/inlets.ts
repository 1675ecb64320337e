import { channelFrom } from './channels.ts';
import { type Cores, NONE } from './cores.ts';
import type { Scrap } from './ground.ts';
import type { Ink } from './ink.ts';
import { blend, colorDistance } from './planes.ts';

/**
 * How unlike its region the end of an inlet may be, and what shares of ink may darken it. A close match further off
 * goes before a loose one next door, and a round is repeated for the inlets that lie behind others.
 */
const ROUNDS = [
  ...[5, 10, 25, 25].map((match) => ({ match, inkShares: [0], reach: 16 })),
  { match: 25, inkShares: [0, 0.1, 0.2], reach: 16 },
  // A letter is loosely like a dark region, so only a close match may lie far off.
  { match: 13, inkShares: [0], reach: 28 },
];
/** JPEG leaves a scrap little of its own hue. */
const CHROMA_OF_SCRAPS = 0.15;
/** A scrap changes hands only if it is this much more like the other region than like its host. */
const MARGIN = 2;

/** Where the shores of an inlet or a cape run together, its end is a scrap. It joins its region along the ink. */
export function openInlets(
  width: number,
  { labels, cores }: Cores,
  scraps: readonly Scrap[],
  ink: Ink | undefined,
): void {
  const open = ({ pixels, color, host }: Scrap, { match, inkShares, reach }: (typeof ROUNDS)[number]) => {
    const known = new Map<number, number>();
    const unlike = (label: number) => {
      if (known.has(label)) return known.get(label)!;
      const own = cores[label].color;
      const shades = inkShares.map((share) => blend(own, ink?.color ?? own, share));
      const least = Math.min(...shades.map((shade) => colorDistance(shade, color, CHROMA_OF_SCRAPS)));
      known.set(label, least);
      return least;
    };
    const most = Math.min(match, host === NONE ? Infinity : unlike(host) - MARGIN);
    const isGoal = (pixel: number) => labels[pixel] !== NONE && unlike(labels[pixel]) < most;
    const channel = most > 0 && channelFrom(pixels, labels, width, { reach, isGoal });
    if (channel) for (const pixel of [...pixels, ...channel]) labels[pixel] = labels[channel[0]];
    return Boolean(channel);
  };
  let left = [...scraps];
  for (const round of ROUNDS) left = left.filter((scrap) => !open(scrap, round));
}
