import { Popover } from 'radix-ui';
import { type CardinalRelation, formatCardinal, TILES } from '../../../core/relations/tiles.ts';
import { TileGlyph } from '../../relations/glyphs.tsx';
import { Button } from '../../ui/Button.tsx';

interface Props {
  readonly tiles: CardinalRelation;
  /** What the chosen tiles mean. */
  readonly hint: string;
  /** The name of the region whose box is the middle tile. */
  readonly reference: string;
  readonly onChange: (tiles: CardinalRelation) => void;
  readonly onRemove?: () => void;
}

/** The nine tiles as a grid of switches. One always stays on, since a relation has at least one tile. */
export function TilePicker({ tiles, hint, reference, onChange, onRemove }: Props) {
  const name = formatCardinal(tiles);
  return (
    <Popover.Root>
      <Popover.Trigger className="input row query-tiles" aria-label={`Tiles: ${name}`}>
        <TileGlyph shares={{ relation: tiles, percentages: new Float64Array() }} shaded={false} />
        <span className="truncate">{name}</span>
      </Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          className="floating stack query-tile-card"
          aria-label="Tiles"
          side="top"
          sideOffset={4}
          collisionPadding={8}
        >
          <div className="query-tile-grid">
            {TILES.map((tile, i) => (
              <button
                key={tile}
                type="button"
                aria-label={tile}
                aria-pressed={(tiles & (1 << i)) !== 0}
                onClick={() => onChange(tiles ^ (1 << i) || tiles)}
              >
                {tile}
                {tile === 'B' && <small className="truncate">{reference}</small>}
              </button>
            ))}
          </div>
          <p className="muted">{hint}</p>
          {onRemove && (
            <Popover.Close asChild>
              <Button onClick={onRemove}>Remove this alternative</Button>
            </Popover.Close>
          )}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
