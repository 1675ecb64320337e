import { Download, Grid3x3 } from 'lucide-react';
import { useCallback, useState } from 'react';
import { regionById } from '../../core/document/configuration.ts';
import { TILES } from '../../core/relations/tiles.ts';
import { TOPOLOGIES } from '../../core/relations/topology.ts';
import { TILE_WORDS } from '../../core/relations/wording.ts';
import { saveOutput } from '../files/save-output.ts';
import { searchRegions } from '../regions/search.ts';
import { useConfiguration } from '../store/document.ts';
import { useView } from '../store/view.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { type Option, SearchInput, Segmented, Select } from '../ui/fields.tsx';
import { formatCount } from '../ui/format.ts';
import { betweenFrames, useSliced } from '../ui/use-sliced.ts';
import { Grid } from './Grid.tsx';
import { gridCsv } from './grid-csv.ts';
import { type Mode, type Order, sortByColumn, sortRegions } from './grid-model.ts';
import { filterAxes, type PairFilter } from './pair-filter.ts';
import './grid.css';

const MODES: readonly Option<Mode>[] = [
  { value: 'cardinal', label: 'Cardinal' },
  { value: 'percentages', label: 'Percentages' },
  { value: 'topology', label: 'Topology' },
];

const ORDERS: readonly Option<Order>[] = [
  { value: 'document', label: 'In list order' },
  { value: 'name', label: 'By name' },
  { value: 'north', label: 'North to south' },
  { value: 'west', label: 'West to east' },
  { value: 'area', label: 'Largest first' },
];

const FILTERS: readonly Option<PairFilter>[] = [
  { value: 'any', label: 'All pairs' },
  { value: 'not_disjoint', label: 'In contact' },
  ...TOPOLOGIES.map((value) => ({ value, label: `Topology: ${value}` })),
  ...TILES.map((value, tile) => ({ value, label: `Some part ${TILE_WORDS[tile]}` })),
];

export function RelationsPanel() {
  const configuration = useConfiguration();
  const shown = useView((state) => state.bottomOpen && state.bottomTab === 'relations');
  const [mode, setMode] = useState<Mode>('cardinal');
  const [order, setOrder] = useState<Order>('document');
  const [filter, setFilter] = useState<PairFilter>('any');
  const [primaries, setPrimaries] = useState('');
  const [references, setReferences] = useState('');
  const [sortedBy, setSortedBy] = useState<string>();

  const { result: axes, fraction } = useSliced(
    useCallback(
      function* () {
        if (!shown) return undefined;
        const sorted = yield* sortRegions(configuration.regions, configuration, order);
        const searched = { rows: searchRegions(sorted, primaries), columns: searchRegions(sorted, references) };
        const { rows, columns } = yield* filterAxes(searched, configuration, filter);
        const column = sortedBy === undefined ? undefined : regionById(configuration, sortedBy);
        return { rows: column ? yield* sortByColumn(rows, column, configuration, mode) : rows, columns };
      },
      [shown, configuration, order, primaries, references, filter, sortedBy, mode],
    ),
  );

  if (configuration.regions.length < 2) {
    return (
      <div className="panel">
        <EmptyState icon={Grid3x3} title="No pairs yet">
          Once there are two regions, this table shows how each lies to every other.
        </EmptyState>
      </div>
    );
  }

  const empty = !axes?.rows.length || !axes.columns.length;
  const exportCsv = () =>
    axes &&
    saveOutput({
      title: 'Export relations',
      suffix: '-relations',
      extension: 'csv',
      content: (onProgress) =>
        betweenFrames(gridCsv(axes, configuration, mode, filter), (done) => onProgress(done / (axes.rows.length + 1))),
    });

  return (
    <div className="panel">
      <div className="panel-bar ruled grid-bar">
        <Segmented label="Show" value={mode} options={MODES} onChange={setMode} />
        <SearchInput label="Filter primaries" value={primaries} onChange={setPrimaries} />
        <SearchInput label="Filter references" value={references} onChange={setReferences} />
        <Select label="Filter pairs" value={filter} options={FILTERS} onChange={setFilter} />
        <Select
          label="Order"
          value={order}
          options={ORDERS}
          onChange={(next) => {
            setOrder(next);
            setSortedBy(undefined);
          }}
        />
        <span className="spacer" />
        {fraction === undefined ? (
          <span className="muted numeric grid-size">
            {axes && `${formatCount(axes.rows.length)} × ${formatCount(axes.columns.length)}`}
          </span>
        ) : (
          <progress aria-label="Filtering" value={fraction} />
        )}
        <Button icon={Download} disabled={empty || fraction !== undefined} onClick={exportCsv}>
          Export CSV…
        </Button>
      </div>
      {axes && empty && <EmptyState title="No pair matches">Loosen the filters above.</EmptyState>}
      {axes && !empty && (
        <Grid
          {...axes}
          frame={configuration}
          mode={mode}
          filter={filter}
          sortedBy={sortedBy}
          onSort={({ id }) => setSortedBy(id === sortedBy ? undefined : id)}
        />
      )}
    </div>
  );
}
