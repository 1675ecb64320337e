import type { Region } from '../../core/document/configuration.ts';
import { formatCardinal, type Tile, TILES } from '../../core/relations/tiles.ts';
import { formatShare } from '../../core/relations/wording.ts';
import { distinctLabel } from '../regions/namesakes.ts';
import { formatCount, plural } from '../ui/format.ts';
import { displayRgb } from '../ui/region-color.ts';
import { TILE_COLORS } from './direction-tint.ts';
import { TINT_OPACITY } from './figures.ts';
import { type Ink, rgba } from './ink.ts';
import { shortLabel } from './labels.ts';
import type { Compass, Key, Legend } from './legend-card.ts';
import { hatching, primaryTint, type Scene, sceneTiling } from './scene.ts';

export function legendOf(scene: Scene, ink: Ink): Legend {
  const { primary, reference, tint, coverage } = scene;
  const nameOf = (region: Region) => distinctLabel(region, scene.configuration.regions, shortLabel(region));
  const keys: Key[] = [];
  if (primary && reference) {
    const fill = rgba(primaryTint(scene, ink) ?? displayRgb(TILE_COLORS[tint?.get(primary.id) ?? 'B']), 0.6);
    keys.push({ paint: { fill }, text: `Primary: ${nameOf(primary)}` });
  }
  if (reference) {
    keys.push({ paint: { stroke: ink.reference, width: 1.5 }, text: `Reference: ${nameOf(reference)}` });
  }
  if (coverage) {
    const text = `Covered by at least ${coverage.k} of ${plural(coverage.ids.length, 'region')}`;
    keys.push({ paint: hatching(ink), text });
  }
  return { keys, compasses: [...(scene.forPaper ? matrixOf(scene, ink) : []), ...(tint ? [tallyOf(tint)] : [])] };
}

/** On the screen the pair inspector shows this. */
function matrixOf(scene: Scene, ink: Ink): Compass[] {
  const shares = sceneTiling(scene)?.shares ?? [];
  if (shares.length === 0) return [];
  const cells = TILES.map((_, i) => {
    const share = shares.find(({ tile }) => tile === i);
    if (!share) return { fill: 'rgba(128,134,148,0.1)', text: '–' };
    const fill = rgba(displayRgb(ink.primary), 0.14 + 0.004 * share.percent);
    return { fill, text: formatShare(share.percent, shares.length === 1, 1) };
  });
  return [{ title: formatCardinal(shares.reduce((relation, { tile }) => relation | (1 << tile), 0)), cells }];
}

const tallies = new WeakMap<ReadonlyMap<string, Tile>, Compass>();

/** Cached, since the legend is drawn in every frame and the regions may be very many. */
function tallyOf(tint: ReadonlyMap<string, Tile>): Compass {
  let tally = tallies.get(tint);
  if (!tally) {
    const tiles = [...tint.values()];
    const cells = TILES.map((tile) => ({
      fill: rgba(displayRgb(TILE_COLORS[tile]), TINT_OPACITY),
      text: formatCount(tiles.filter((other) => other === tile).length),
    }));
    tallies.set(tint, (tally = { title: 'Regions that lie mostly in', cells }));
  }
  return tally;
}
