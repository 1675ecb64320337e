import type { Pixels } from '../images/pixels.ts';
import { settleBareBorders } from './bare-borders.ts';
import { surveyBorders } from './borders.ts';
import { type Cores, findCores, NONE } from './cores.ts';
import { crossingsOf } from './crossings.ts';
import { keepGround } from './ground.ts';
import { finerGrowerOf, grow, type Grower, growerOf, inkedGrowerOf } from './growth.ts';
import { HALO_LUMA, halosOf } from './halos.ts';
import { withHiddenRegions } from './hidden.ts';
import { type InkCover, inkCoverOf } from './ink-cover.ts';
import { isInkColor, measureInk } from './ink.ts';
import { eraseLines, withInkedApart } from './inked-regions.ts';
import { openInlets } from './inlets.ts';
import { mergeAreas, settleBorders } from './merging.ts';
import { joinNecks } from './necks.ts';
import { planesOf } from './planes.ts';
import { withPockets } from './pockets.ts';
import { withRoughCores } from './rough-cores.ts';
import type { DetectSettings } from './settings.ts';
import type { Shift } from './stairs.ts';
import { joinStrips } from './strips.ts';

interface Segments extends Cores {
  readonly shift: Shift;
  /** Missing on a map without lines. */
  readonly cover?: InkCover;
}

/**
 * Divides an image among its flat areas: lines are split down the middle, and lettering is overrun. Every pixel ends
 * with the label of a core, unless there is no area at all.
 */
export function segment(pixels: Pixels, settings: DetectSettings, report: (fraction: number) => void): Segments {
  const planes = planesOf(pixels);
  report(0.1);
  const flat = findCores(planes, settings.tolerance);
  report(0.55);
  const ink = measureInk(planes, flat, settings.tolerance);
  const isPastLines = ink ? eraseLines(planes, flat, ink) : () => false;
  const pocketed = withPockets(planes, withInkedApart(planes, flat, ink), ink, settings.tolerance);
  let found = withRoughCores(planes, pocketed, ink, settings.tolerance);
  const { labels, noise } = found;
  const isEmpty = () => labels.every((label) => label === NONE);
  if (isEmpty()) return { ...found, shift: () => 0 };
  report(0.65);

  const isHalo = halosOf(planes, found, ink);
  const growersBy = (of: typeof growerOf) =>
    found.cores.map(({ color }): Grower => {
      const grower = isInkColor(color, ink) ? inkedGrowerOf(planes, color, isPastLines) : of(planes, color, ink, noise);
      return color[0] < HALO_LUMA ? grower : (pixel) => (isHalo(pixel) ? 1 : grower(pixel));
    });
  const growers = growersBy(growerOf);
  grow(planes, labels, growers);
  settleBareBorders(planes, found, ink, isHalo);
  report(0.8);
  const firstSurvey = surveyBorders(planes, found, ink, settings);
  const firstWholes = mergeAreas(found.cores, firstSurvey, settings, ink);
  openInlets(planes.width, found, keepGround(planes, found, firstWholes, growers, ink), ink);
  if (isEmpty()) return { ...found, shift: () => 0 };
  const firstHidden = found.cores.length;
  found = withHiddenRegions(planes, found, ink);
  if (ink) joinStrips(planes, found, ink, settings.tolerance);
  report(0.9);
  grow(planes, labels, growersBy(finerGrowerOf));
  settleBareBorders(planes, found, ink, isHalo);
  // The two sides of a long neck touch only now, since its neighbours overran it at first.
  const survey = surveyBorders(planes, found, ink, settings);
  settleBorders(survey, firstSurvey, firstWholes);
  const wholes = mergeAreas(found.cores, survey, settings, ink);
  const kept = wholes.map((whole, label) => whole ?? (label < firstHidden ? label : NONE));
  for (let pixel = 0; pixel < labels.length; pixel++) labels[pixel] = kept[labels[pixel]];
  if (kept.includes(NONE)) grow(planes, labels, growersBy(finerGrowerOf));
  joinNecks(planes, found, ink, settings.tolerance);
  return { ...found, shift: crossingsOf(planes, found, ink), cover: ink && inkCoverOf(planes, found, ink) };
}
