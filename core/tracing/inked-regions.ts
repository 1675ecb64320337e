import { type Cores, NONE } from './cores.ts';
import { type Ink, isInkColor } from './ink.ts';
import { CHROMA_AT_EDGES, distanceAt, type Planes } from './planes.ts';
import { distancesTo, floodFill, STEP } from './raster.ts';

/** How thick the strokes of a name are, and how near they lie to a core of how many pixels. */
const NAME = { strokeRadius: 2 * STEP, reach: 16 * STEP, leastGround: 1000 };

/**
 * A black country with black borders looks half a line too large, and seems to run on along every border. Its core is
 * cut back to one line's width from the light, which takes away the lines and puts its true edge half-way.
 * Gives a test for the pixels that lie deeper than that in the ink's colour.
 */
export function eraseLines(planes: Planes, { labels, cores }: Cores, ink: Ink): (pixel: number) => boolean {
  const inked = cores.map(({ color }) => isInkColor(color, ink));
  if (!inked.includes(true)) return () => false;
  const isInked = (pixel: number) => labels[pixel] !== NONE && inked[labels[pixel]];
  const isClear = (pixel: number) =>
    !isInked(pixel) && distanceAt(planes, pixel, ink.color, CHROMA_AT_EDGES) > Math.max(12, 0.4 * ink.contrast);
  // Measured from well inside the light, which passes over the strokes of a name on such a country. Far from any, what
  // lies between strokes is a halo.
  const toCountry = distancesTo(planes, (pixel) => isInked(pixel) && cores[labels[pixel]].area >= NAME.leastGround);
  const intoClear = distancesTo(planes, (pixel) => !isClear(pixel));
  const depths = distancesTo(
    planes,
    (pixel) => intoClear[pixel] > (toCountry[pixel] < NAME.reach ? NAME.strokeRadius : 0),
  );
  const reach = ink.width * STEP + NAME.strokeRadius;
  for (let i = 0; i < labels.length; i++) if (isInked(i) && depths[i] <= reach) labels[i] = NONE;
  return (pixel) => depths[pixel] > reach;
}

/** Regions in the colour of the lines were one core wherever a line or a corner joined them. Each large piece gets its own. */
export function withInkedApart(planes: Planes, found: Cores, ink: Ink | undefined): Cores {
  const { labels } = found;
  const inked = found.cores.map(({ color }) => isInkColor(color, ink));
  if (!inked.includes(true)) return found;
  const cores = [...found.cores];
  const fill = floodFill(planes);
  const seen = new Uint8Array(labels.length);
  const isTaken = new Uint8Array(cores.length);
  for (let seed = 0; seed < labels.length; seed++) {
    const label = labels[seed];
    if (!inked[label] || seen[seed]) continue;
    const piece = fill(seed, (pixel) => labels[pixel] === label && !seen[pixel] && (seen[pixel] = 1) === 1);
    if (piece.length < NAME.leastGround) continue;
    const own = isTaken[label] ? cores.length : label;
    isTaken[label] = 1;
    cores[own] = { color: cores[label].color, area: piece.length };
    for (const pixel of piece) labels[pixel] = own;
  }
  return { ...found, cores };
}
