import type { Cores } from './cores.ts';
import type { Ink } from './ink.ts';
import type { Planes } from './planes.ts';
import { distancesTo, STEP } from './raster.ts';

/** A region this light can be mistaken for a halo. */
export const HALO_LUMA = 235;
const HALO_WIDTH = 3.5 * STEP;
/** Letters are this much darker than every large area, and no lighter than this. */
const LETTERS = { darker: 35, lightest: 90, leastArea: 500 };
/** Names have halos if this share of the pixels just clear of them is light. */
const RING = { distance: 2 * STEP, luma: 200, share: 0.5 };

/** Gives a test for the pixels around dark letters, where white is no sign of a white region. Dark lines have no halo. */
export function halosOf(planes: Planes, { cores }: Cores, ink: Ink | undefined): (pixel: number) => boolean {
  const lumas = cores.flatMap(({ area, color }) => (area < LETTERS.leastArea ? [] : [color[0]]));
  if ((ink && ink.color[0] < HALO_LUMA) || lumas.every((luma) => luma < HALO_LUMA)) return () => false;
  const lightest = lumas.reduce((least, luma) => Math.min(least, luma - LETTERS.darker), LETTERS.lightest);
  const toLetter = distancesTo(planes, (pixel) => planes.luma[pixel] < lightest);
  let [around, light] = [0, 0];
  for (let pixel = 0; pixel < toLetter.length; pixel++) {
    if (toLetter[pixel] !== RING.distance) continue;
    around++;
    if (planes.luma[pixel] >= RING.luma) light++;
  }
  if (light < RING.share * around) return () => false;
  return (pixel) => toLetter[pixel] <= HALO_WIDTH;
}
