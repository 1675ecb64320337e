import { TILES } from '../../core/relations/tiles.ts';
import { TILE_WORDS } from '../../core/relations/wording.ts';
import { shareText, hasTile, type Shares } from './shares.ts';

const ROWS = [
  [0, 1, 2],
  [3, 4, 5],
  [6, 7, 8],
];

/** The primary's share of each of the reference's nine tiles. */
export function Matrix({ shares }: { shares: Shares }) {
  return (
    <table className="matrix" aria-label="Share of each tile">
      <tbody>
        {ROWS.map((row) => (
          <tr key={row[0]}>
            {row.map((tile) => {
              const inRelation = hasTile(shares.relation, tile);
              // The darkest shade still leaves the text readable in both themes. Whole steps spare a drag new styles.
              const strength = Math.round(12 + 0.45 * shares.percentages[tile]);
              return (
                <td
                  key={tile}
                  className={inRelation ? 'filled' : undefined}
                  style={
                    inRelation
                      ? { background: `color-mix(in srgb, var(--accent) ${strength}%, var(--surface))` }
                      : undefined
                  }
                  title={TILE_WORDS[tile]}
                >
                  <span className="matrix-tile">{TILES[tile]}</span>{' '}
                  <span className="matrix-share">{inRelation ? shareText(shares, tile, 1) : '–'}</span>
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
