import type { Pixels } from '../images/pixels.ts';
import { surveyBorders } from './borders.ts';
import { type Cores, findCores, NONE } from './cores.ts';
import { grow, growerOf } from './growth.ts';
import { eraseLines, measureInk } from './ink.ts';
import { mergeAreas } from './merging.ts';
import { planesOf } from './planes.ts';

/**
 * Divides an image among its flat areas: lines are split down the middle, and lettering is overrun. Every pixel ends
 * with the label of a core, unless there is no area at all.
 */
export function segment(
  pixels: Pixels,
  options: { readonly tolerance: number; readonly minArea: number },
  report: (fraction: number) => void,
): Cores {
  const planes = planesOf(pixels);
  report(0.1);
  const found = findCores(planes, options.tolerance);
  const { labels, cores, noise } = found;
  report(0.55);
  const ink = measureInk(planes, found);
  if (ink) eraseLines(planes, found, ink);
  if (labels.every((label) => label === NONE)) return found;
  report(0.65);

  const growers = cores.map(({ color }) => growerOf(color, ink, noise));
  grow(planes, labels, growers);
  report(0.8);
  const wholes = mergeAreas(cores, surveyBorders(planes, found, ink?.width ?? 0), options);
  for (let i = 0; i < labels.length; i++) labels[i] = wholes[labels[i]] ?? NONE;
  report(0.9);
  grow(planes, labels, growers);
  return found;
}
