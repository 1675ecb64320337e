import type { Pixels } from '../images/pixels.ts';
import { surveyBorders } from './borders.ts';
import { type Cores, findCores, NONE } from './cores.ts';
import { keepGround } from './ground.ts';
import { finerGrowerOf, grow, growerOf, inkedGrowerOf } from './growth.ts';
import { eraseLines, isInkColor, measureInk } from './ink.ts';
import { mergeAreas } from './merging.ts';
import { planesOf } from './planes.ts';
import { withPockets } from './pockets.ts';
import type { DetectSettings } from './settings.ts';

/**
 * Divides an image among its flat areas: lines are split down the middle, and lettering is overrun. Every pixel ends
 * with the label of a core, unless there is no area at all.
 */
export function segment(pixels: Pixels, settings: DetectSettings, report: (fraction: number) => void): Cores {
  const planes = planesOf(pixels);
  report(0.1);
  const flat = findCores(planes, settings.tolerance);
  report(0.55);
  const ink = measureInk(planes, flat, settings.tolerance);
  const isPastLines = ink ? eraseLines(planes, flat, ink) : () => false;
  const found = withPockets(planes, flat, ink, settings.tolerance);
  const { labels, cores, noise } = found;
  if (labels.every((label) => label === NONE)) return found;
  report(0.65);

  const growersBy = (of: typeof growerOf) =>
    cores.map(({ color }) =>
      isInkColor(color, ink) ? inkedGrowerOf(planes, color, isPastLines) : of(planes, color, ink, noise),
    );
  const growers = growersBy(growerOf);
  grow(planes, labels, growers);
  report(0.8);
  const wholes = mergeAreas(cores, surveyBorders(planes, found, ink, settings.lines), settings, ink);
  keepGround(planes, found, wholes, growers, ink);
  report(0.9);
  grow(planes, labels, growersBy(finerGrowerOf));
  return found;
}
