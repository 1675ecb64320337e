import { channelFrom } from './channels.ts';
import { type Cores, NONE } from './cores.ts';
import { type Ink, isInkColor } from './ink.ts';
import { colorDistance, type Planes } from './planes.ts';
import { distancesTo, STEP } from './raster.ts';

/** A strip under ink leads from a small tip, for no more than this far, and shows only where the lines are this wide. */
const STRIP = { mostTip: 1500, timesLarger: 10, reach: 80, leastLine: 3 };

/**
 * Where two thick borders run together, the strip between them shows only as ink that is wider than a line. A small
 * region at the end of one is the tip of the region of its colour at the other end. Only the ground may have labels.
 */
export function joinStrips(planes: Planes, { labels, cores }: Cores, ink: Ink, tolerance: number): void {
  if (ink.width < STRIP.leastLine) return;
  const areas = new Uint32Array(cores.length);
  for (const label of labels) if (label !== NONE) areas[label]++;
  const tips = new Map<number, number[]>();
  for (let pixel = 0; pixel < labels.length; pixel++) {
    const label = labels[pixel];
    if (label === NONE || areas[label] > STRIP.mostTip || isInkColor(cores[label].color, ink)) continue;
    if (!tips.get(label)?.push(pixel)) tips.set(label, [pixel]);
  }
  if (tips.size === 0) return;

  const depths = distancesTo(planes, (pixel) => labels[pixel] !== NONE);
  const isDeep = (pixel: number) => depths[pixel] > (ink.width / 2 + 1) * STEP;
  for (const [tip, pixels] of tips) {
    const isWhole = (label: number) =>
      label !== NONE &&
      areas[label] > STRIP.timesLarger * areas[tip] &&
      colorDistance(cores[label].color, cores[tip].color) <= 2 * tolerance;
    const shore = { reach: Math.ceil(1.5 * ink.width), isGoal: (pixel: number) => isWhole(labels[pixel]) };
    // Across a single line lies a neighbour.
    if (channelFrom(pixels, labels, planes.width, shore)) continue;
    let landing: number[] | undefined;
    const strip = channelFrom(pixels, labels, planes.width, {
      reach: STRIP.reach,
      isOpen: (pixel, steps) => labels[pixel] === NONE && (steps < ink.width || isDeep(pixel)),
      isGoal: (pixel) =>
        isDeep(pixel) &&
        (landing = channelFrom([pixel], labels, planes.width, { ...shore, reach: Math.ceil(ink.width) })) !== undefined,
    });
    if (!strip || !landing) continue;
    const whole = labels[landing[0]];
    for (const pixel of [...pixels, ...strip, ...landing]) labels[pixel] = whole;
  }
}
