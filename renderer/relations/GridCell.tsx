import { memo } from 'react';
import type { PreparedRegion } from '../../core/geometry/prepared.ts';
import { formatCardinal, TILES } from '../../core/relations/tiles.ts';
import { topology } from '../../core/relations/topology.ts';
import { TileGlyph, TopologyGlyph } from './glyphs.tsx';
import type { Mode } from './grid-model.ts';
import { type PairFilter, testOf } from './pair-filter.ts';
import { shareText, hasTile, largestTile, sharesOf } from './shares.ts';

interface Props {
  readonly primary: PreparedRegion | null;
  readonly reference: PreparedRegion | null;
  readonly mode: Mode;
  readonly filter: PairFilter;
}

/** What one cell shows. A pair that the filter leaves out stays blank. */
export const GridCell = memo(function GridCell({ primary, reference, mode, filter }: Props) {
  if (!primary || !reference) return <span className="muted">no area</span>;
  if (!testOf(filter)(primary, reference)) return null;
  if (mode === 'topology') {
    const contact = topology(primary, reference);
    return (
      <span className={`row ${contact === 'disjoint' ? 'grid-quiet' : ''}`}>
        <TopologyGlyph topology={contact} />
        {contact}
      </span>
    );
  }
  const shares = sharesOf(primary, reference);
  const share = (tile: number) => `${TILES[tile]} ${shareText(shares, tile, 0)}`;
  const shaded = mode === 'percentages';
  const whole = shaded
    ? TILES.flatMap((_, tile) => (hasTile(shares.relation, tile) ? share(tile) : [])).join(', ')
    : formatCardinal(shares.relation);
  return (
    <span className="row" title={whole}>
      <TileGlyph shares={shares} shaded={shaded} />
      <span className="truncate numeric">{shaded ? share(largestTile(shares)) : whole}</span>
    </span>
  );
});
