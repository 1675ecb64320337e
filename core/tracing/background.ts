import type { Core, Cores } from './cores.ts';
import { colorDistance, type Planes } from './planes.ts';

const BACKGROUND = { ofRim: 0.6, ofMap: 0.3 };

/** For each core, whether it has the background's colour: that of most of the image's rim, or of one very large core. */
export function backgroundOf({ width, height }: Planes, { labels, cores }: Cores, tolerance: number): boolean[] {
  const counts = new Uint32Array(cores.length);
  for (let x = 0; x < width; x++) for (const y of [0, height - 1]) counts[labels[y * width + x]]++;
  for (let y = 0; y < height; y++) for (const x of [0, width - 1]) counts[labels[y * width + x]]++;
  const largest = cores.reduce((a, b) => (b.area > a.area ? b : a));
  const commonest = cores[counts.indexOf(counts.reduce((a, b) => Math.max(a, b)))];
  const isLike = (core: Core, other: Core) => colorDistance(core.color, other.color) <= tolerance;
  const onRim = counts.reduce((sum, count, label) => (isLike(cores[label], commonest) ? sum + count : sum), 0);
  const [fillsRim, fillsMap] = [
    onRim > BACKGROUND.ofRim * 2 * (width + height),
    largest.area > BACKGROUND.ofMap * labels.length,
  ];
  return cores.map((core) => (fillsRim && isLike(core, commonest)) || (fillsMap && isLike(core, largest)));
}
