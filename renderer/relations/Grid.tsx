import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDownNarrowWide } from 'lucide-react';
import { type KeyboardEvent, useEffect, useMemo, useRef } from 'react';
import { labelOf, type Region } from '../../core/document/configuration.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import type { Frame } from '../../core/geometry/types.ts';
import { useTellingId } from '../regions/namesakes.ts';
import { select, setPair, useSelection } from '../store/selection.ts';
import { zoomTo } from '../store/view.ts';
import { Swatch } from '../ui/Swatch.tsx';
import { indexAfterKey } from '../ui/VirtualList.tsx';
import type { Mode } from './grid-model.ts';
import { GridCell } from './GridCell.tsx';
import type { Axes, PairFilter } from './pair-filter.ts';

const CELL_WIDTH = 116;
const CELL_HEIGHT = 26;
const HEADER_WIDTH = 168;
const ACTIVE_CELL = 'relations-active-cell';

interface Props extends Axes {
  readonly frame: Frame;
  readonly mode: Mode;
  readonly filter: PairFilter;
  /** The id of the reference by whose column the rows are sorted. */
  readonly sortedBy: string | undefined;
  readonly onSort: (reference: Region) => void;
}

/** Primaries by references. Only the cells in view exist, and only their relations are worked out. */
export function Grid({ rows, columns, frame, mode, filter, sortedBy, onSort }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const down = useAxis(
    scroller,
    rows,
    useSelection((state) => state.primary),
    false,
  );
  const across = useAxis(
    scroller,
    columns,
    useSelection((state) => state.reference),
    true,
  );

  function onKeyDown(event: KeyboardEvent) {
    const chosen = down.active >= 0 && across.active >= 0;
    if (event.key === 'Enter' && chosen)
      zoomTo({ kind: 'regions', ids: [rows[down.active].id, columns[across.active].id] });
    else if (event.key === ' ' && across.active >= 0) onSort(columns[across.active]);
    else if (/^(Arrow|Page|Home$|End$)/.test(event.key)) {
      const cell = cellAfterKey(event.key, { rows, columns }, down.active, across.active);
      if (cell) setPair(rows[cell[0]].id, columns[cell[1]].id);
    } else return;
    event.preventDefault();
  }

  const activeInView =
    down.items.some(({ index }) => index === down.active) && across.items.some(({ index }) => index === across.active);
  return (
    <div
      ref={scroller}
      className="grid"
      role="grid"
      tabIndex={0}
      aria-label="Relations"
      aria-rowcount={rows.length + 1}
      aria-colcount={columns.length + 1}
      aria-activedescendant={activeInView ? ACTIVE_CELL : undefined}
      onKeyDown={onKeyDown}
    >
      <div style={{ width: across.size, height: down.size, position: 'relative' }}>
        <div className="grid-row grid-head" role="row" aria-rowindex={1}>
          <div className="grid-side muted" role="columnheader" aria-colindex={1}>
            Primary ↓&ensp;Reference →
          </div>
          {across.items.map(({ index, start }) => (
            <div
              key={index}
              className="grid-cell"
              style={{ left: start }}
              role="columnheader"
              aria-colindex={index + 2}
              aria-sort={columns[index].id === sortedBy ? 'other' : undefined}
              data-active={index === across.active}
              title={`Sort by relation to ${labelOf(columns[index])}`}
              onClick={() => onSort(columns[index])}
            >
              <Heading region={columns[index]} />
              {columns[index].id === sortedBy && <ArrowDownNarrowWide aria-hidden />}
            </div>
          ))}
        </div>
        {down.items.map(({ index: r, start: top }) => (
          <div key={r} className="grid-row" style={{ top }} role="row" aria-rowindex={r + 2}>
            <div
              className="grid-side"
              role="rowheader"
              aria-colindex={1}
              data-active={r === down.active}
              title={labelOf(rows[r])}
              onClick={() => select([rows[r].id])}
            >
              <Heading region={rows[r]} />
            </div>
            {across.items.map(({ index: c, start: left }) => {
              const [primary, reference] = [rows[r], columns[c]];
              const active = r === down.active && c === across.active;
              const place = { style: { left }, role: 'gridcell', 'aria-colindex': c + 2 };
              if (primary === reference) return <div key={c} className="grid-cell grid-self" {...place} />;
              return (
                <div
                  key={c}
                  id={active ? ACTIVE_CELL : undefined}
                  className="grid-cell"
                  aria-selected={active}
                  onClick={() => setPair(primary.id, reference.id)}
                  onDoubleClick={() => zoomTo({ kind: 'regions', ids: [primary.id, reference.id] })}
                  {...place}
                >
                  <GridCell
                    primary={prepare(primary.geometry, frame)}
                    reference={prepare(reference.geometry, frame)}
                    mode={mode}
                    filter={filter}
                  />
                </div>
              );
            })}
          </div>
        ))}
      </div>
    </div>
  );
}

function Heading({ region }: { region: Region }) {
  const tellingId = useTellingId();
  return (
    <>
      <Swatch color={region.color} />
      <span className="truncate" data-id={tellingId(region)}>
        {labelOf(region)}
      </span>
    </>
  );
}

/** The rows or the columns in view. That of the chosen pair is brought into view whenever the pair changes. */
function useAxis(
  scroller: { current: HTMLElement | null },
  regions: readonly Region[],
  id: string | undefined,
  horizontal: boolean,
) {
  const header = horizontal ? HEADER_WIDTH : CELL_HEIGHT;
  // oxlint-disable-next-line react/incompatible-library -- the rule is about React Compiler, which is not in use
  const virtual = useVirtualizer({
    horizontal,
    count: regions.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => (horizontal ? CELL_WIDTH : CELL_HEIGHT),
    paddingStart: header,
    scrollPaddingStart: header,
    overscan: 2,
  });
  const active = useMemo(() => regions.findIndex((region) => region.id === id), [regions, id]);
  const shownFor = useRef<string>(undefined);
  useEffect(() => {
    if (active >= 0 && shownFor.current !== id) virtual.scrollToIndex(active);
    shownFor.current = id;
  }, [active, id, virtual]);
  return { active, items: virtual.getVirtualItems(), size: virtual.getTotalSize() };
}

const SIDEWAYS: Record<string, string | undefined> = {
  ArrowLeft: 'ArrowUp',
  ArrowRight: 'ArrowDown',
  Home: 'Home',
  End: 'End',
};

/** Steps over the diagonal, where a region would be paired with itself. */
function cellAfterKey(key: string, { rows, columns }: Axes, row: number, column: number): [number, number] | undefined {
  const sideways = SIDEWAYS[key];
  const [moving, fixed, from, other] = sideways ? [columns, rows, column, row] : [rows, columns, row, column];
  const stays = Math.max(0, other);
  let next = indexAfterKey(sideways ?? key, from, moving.length);
  if (next === undefined) return undefined;
  if (moving[next] === fixed[stays]) {
    const step = next > from ? 1 : -1;
    next += next + step in moving ? step : -step;
  }
  if (!(next in moving)) return undefined;
  return sideways ? [stays, next] : [next, stays];
}
