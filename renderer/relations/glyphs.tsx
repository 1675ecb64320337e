import type { Topology } from '../../core/relations/topology.ts';
import { hasTile, type Shares } from './shares.ts';

const TILE_INDICES = [0, 1, 2, 3, 4, 5, 6, 7, 8];

export function TileGlyph({ shares, shaded }: { shares: Shares; shaded: boolean }) {
  return (
    <svg className="glyph" width={17} height={17} aria-hidden>
      {TILE_INDICES.map((tile) => {
        const filled = hasTile(shares.relation, tile);
        return (
          <rect
            key={tile}
            className={filled ? 'filled' : undefined}
            x={(tile % 3) * 6}
            y={Math.floor(tile / 3) * 6}
            width={5}
            height={5}
            fillOpacity={filled && shaded ? 0.3 + 0.007 * shares.percentages[tile] : undefined}
          />
        );
      })}
    </svg>
  );
}

type Disc = readonly [x: number, radius: number];

/** The primary, which is filled, and the reference. */
const DISCS: Record<Topology, readonly [Disc, Disc]> = {
  disjoint: [
    [3.5, 3],
    [14, 3],
  ],
  meet: [
    [4.5, 4],
    [13, 4],
  ],
  overlap: [
    [6, 5.5],
    [12, 5.5],
  ],
  equal: [
    [9, 7],
    [9, 7],
  ],
  inside: [
    [9, 3],
    [9, 7.5],
  ],
  contains: [
    [9, 7.5],
    [9, 3],
  ],
  covers: [
    [9, 7.5],
    [12.5, 4],
  ],
  covered_by: [
    [12.5, 4],
    [9, 7.5],
  ],
};

export function TopologyGlyph({ topology }: { topology: Topology }) {
  const [primary, reference] = DISCS[topology];
  return (
    <svg className="glyph" width={18} height={17} aria-hidden>
      <circle className="filled" cx={primary[0]} cy={8.5} r={primary[1]} fillOpacity={0.6} />
      <circle className="outlined" cx={reference[0]} cy={8.5} r={reference[1]} />
    </svg>
  );
}
