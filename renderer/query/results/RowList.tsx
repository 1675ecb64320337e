import { useEffect, useId, useMemo, useRef, useState } from 'react';
import { labelOf, regionById } from '../../../core/document/configuration.ts';
import { positionsByName, SHARED_NAME } from '../../../core/query/catalogue.ts';
import type { QueryState } from '../../../host/contract.ts';
import { useConfiguration } from '../../store/document.ts';
import { highlight, select } from '../../store/selection.ts';
import { zoomTo } from '../../store/view.ts';
import { formatCount } from '../../ui/format.ts';
import { Swatch } from '../../ui/Swatch.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { PAGE_ROWS, useResults, wantPage } from './live-run.ts';

const idsAt = ({ pages }: ReturnType<typeof useResults.getState>, row: number): readonly string[] | undefined =>
  pages.get(Math.floor(row / PAGE_ROWS))?.[row % PAGE_ROWS];

export function RowList({ state: { variables, keptRows } }: { state: QueryState }) {
  const id = useId();
  const rows = useMemo(() => Array.from({ length: keptRows }, (_, row) => row), [keptRows]);
  const [active, setActive] = useState(-1);
  // The keyboard can reach a row before its page has come.
  const [awaited, setAwaited] = useState(-1);
  const awaitedIds = useResults((results) => idsAt(results, awaited));
  const configuration = useConfiguration();
  const [former, setFormer] = useState(configuration);
  if (former !== configuration) {
    // After an edit the same row number may be other regions, and the map must not jump to them.
    setFormer(configuration);
    setAwaited(-1);
  }

  useEffect(() => reveal(awaitedIds), [awaitedIds]);
  useEffect(() => () => highlight(useResults.getState().matches), []);

  const pointedAt = useRef(-1);
  /** Lights one row, or with -1 all. */
  const pointAt = (row: number) => {
    if (row === pointedAt.current) return;
    pointedAt.current = row;
    const results = useResults.getState();
    highlight(row < 0 ? results.matches : (idsAt(results, row) ?? []));
  };
  const choose = (row: number) => {
    // The keyboard takes over from a pointer that rests on another row.
    if (row !== pointedAt.current) pointAt(-1);
    const ids = idsAt(useResults.getState(), row);
    setActive(row);
    setAwaited(ids ? -1 : row);
    reveal(ids);
  };
  const width = `${formatCount(keptRows).length + 0.5}ch`;
  return (
    <>
      <div className="query-columns" aria-hidden>
        <span className="query-row-number" style={{ width }} />
        {variables.map((variable) => (
          <span key={variable} className="query-cell query-variable">
            {variable}
          </span>
        ))}
      </div>
      <VirtualList
        id={id}
        label="Query results"
        items={rows}
        active={active < keptRows ? active : -1}
        onPick={choose}
        onOpen={choose}
        onPointerLeave={() => pointAt(-1)}
        rowProps={(row) => ({ onPointerMove: () => pointAt(row) })}
      >
        {(row) => (
          <>
            <span className="query-row-number muted numeric" style={{ width }} aria-hidden>
              {formatCount(row + 1)}
            </span>
            <Cells row={row} />
          </>
        )}
      </VirtualList>
    </>
  );
}

function reveal(ids: readonly string[] | undefined): void {
  if (!ids) return;
  select(ids);
  zoomTo({ kind: 'regions', ids });
}

function Cells({ row }: { row: number }) {
  const configuration = useConfiguration();
  const ids = useResults((results) => idsAt(results, row));
  // A page that was fetched while the query ran may have been short, so any news is a reason to ask again.
  const missingFrom = useResults((results) => (ids ? undefined : results.pages));
  useEffect(() => missingFrom && wantPage(Math.floor(row / PAGE_ROWS)), [missingFrom, row]);

  return ids?.map((id) => {
    const region = regionById(configuration, id);
    return (
      <span key={id} className="query-cell row" title={region && labelOf(region)}>
        {region && <Swatch color={region.color} />}
        <span className="truncate">{region ? labelOf(region) : id}</span>
        {region && positionsByName(configuration.regions).get(region.name.normalize()) === SHARED_NAME && (
          <span className="muted truncate">{id}</span>
        )}
      </span>
    );
  });
}
