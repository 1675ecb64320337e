import { channelFrom } from './channels.ts';
import { type Cores, NONE } from './cores.ts';
import type { Scrap } from './ground.ts';
import { colorDistance } from './planes.ts';

/** How unlike its region the end of an inlet may be, and how far off. The last round finds those that lie behind others. */
const INLET = { matches: [5, 10, 25, 25], reach: 16 };
/** JPEG leaves a scrap little of its own hue. */
const CHROMA_OF_SCRAPS = 0.15;
/** A scrap changes hands only if it is this much more like the other region than like its host. */
const MARGIN = 2;

/** Where the shores of an inlet or a cape run together, its end is a scrap. It joins its region along the ink. */
export function openInlets(width: number, { labels, cores }: Cores, scraps: readonly Scrap[]): void {
  const open = ({ pixels, color, host }: Scrap, match: number) => {
    const unlike = (label: number) => colorDistance(cores[label].color, color, CHROMA_OF_SCRAPS);
    const most = Math.min(match, host === NONE ? Infinity : unlike(host) - MARGIN);
    const isGoal = (pixel: number) => labels[pixel] !== NONE && unlike(labels[pixel]) < most;
    const channel = most > 0 && channelFrom(pixels, labels, width, { reach: INLET.reach, isGoal });
    if (channel) for (const pixel of [...pixels, ...channel]) labels[pixel] = labels[channel[0]];
    return Boolean(channel);
  };
  // A close match further off goes before a loose one next door.
  let left = [...scraps];
  for (const match of INLET.matches) left = left.filter((scrap) => !open(scrap, match));
}
