import { useMemo } from 'react';
import { type Region, regionById } from '../../core/document/configuration.ts';
import type { PreparedRegion } from '../../core/geometry/prepared.ts';
import type { Frame } from '../../core/geometry/types.ts';
import { directionsOf, mostSpecific } from '../../core/relations/directions.ts';
import { distance } from '../../core/relations/distance.ts';
import { formatCardinal } from '../../core/relations/tiles.ts';
import { topology } from '../../core/relations/topology.ts';
import { describeCardinal, describeDirection, describeTopology } from '../../core/relations/wording.ts';
import { findCommand } from '../commands/registry.ts';
import { useDistinctLabel } from '../regions/namesakes.ts';
import { useConfiguration } from '../store/document.ts';
import { useLiveRegion } from '../store/live-region.ts';
import { useSelection } from '../store/selection.ts';
import { CommandButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { formatMeasure } from '../ui/format.ts';
import { clearPairCommand, swapCommand, tintCommand } from './commands.ts';
import { Matrix } from './Matrix.tsx';
import { RegionPicker } from './RegionPicker.tsx';
import { sharesOf } from './shares.ts';
import './pair.css';

function usePairMember(role: 'primary' | 'reference'): Region | undefined {
  const configuration = useConfiguration();
  const id = useSelection((state) => state[role]);
  return id === undefined ? undefined : regionById(configuration, id);
}

export function PairInspector() {
  const configuration = useConfiguration();
  const primary = usePairMember('primary');
  const reference = usePairMember('reference');
  const likeThis = findCommand('query.likeThis');
  return (
    <section className="panel" aria-label="Pair">
      <div className="panel-bar pair-bar">
        <h2 className="panel-title spacer">Pair</h2>
        {likeThis && primary && reference && (
          <CommandButton command={likeThis} labelled variant="quiet" className="pair-find" />
        )}
        <CommandButton command={tintCommand} />
        <CommandButton command={swapCommand} />
        <CommandButton command={clearPairCommand} />
      </div>
      <div className="stack inspector-body spacer">
        <RegionPicker pairRole="primary" region={primary} />
        <RegionPicker pairRole="reference" region={reference} />
        {primary && reference ? (
          <LivePair primary={primary} reference={reference} frame={configuration} />
        ) : (
          <EmptyState title="See how two regions lie">
            {configuration.regions.length < 2
              ? 'Draw two regions, and their relation appears here.'
              : (primary ?? reference)
                ? `Now select a second region and press ${primary ? 2 : 1}, or choose it above.`
                : 'Click one region and Shift-click another, or choose them above.'}
          </EmptyState>
        )}
      </div>
    </section>
  );
}

function LivePair({ primary, reference, frame }: { primary: Region; reference: Region; frame: Frame }) {
  const nameOf = useDistinctLabel();
  const p = useLiveRegion(primary, frame)?.prepared;
  const q = useLiveRegion(reference, frame)?.prepared;
  const facts = useMemo(() => p && q && factsOf(p, q), [p, q]);
  if (!facts) {
    return <EmptyState title={`${nameOf(p ? reference : primary)} has no area`}>So it has no relations.</EmptyState>;
  }
  const { shares, contact, gap, directions } = facts;
  return (
    <div className="stack pair-facts selectable">
      <div className="pair-figures">
        <Matrix shares={shares} />
        <dl>
          <dt>Cardinal</dt>
          <dd>
            <code>{wrappingAtColons(formatCardinal(shares.relation))}</code>
          </dd>
          <dt>Topology</dt>
          <dd>
            <code>{contact}</code>
          </dd>
          <dt>Distance</dt>
          <dd className="numeric">
            {formatMeasure(gap)} {unitOf(frame)}
          </dd>
        </dl>
      </div>
      <p className="pair-sentence">
        <strong>{nameOf(primary)}</strong> {describeCardinal(shares.percentages, shares.relation)}{' '}
        <strong>{nameOf(reference)}</strong>, and {describeTopology(contact)}.
      </p>
      <ul className="pair-directions" aria-label="Directions">
        {directions.map((direction) => (
          <li key={direction}>
            It {describeDirection(direction, nameOf(reference))}. <code title="Its name in queries">{direction}</code>
          </li>
        ))}
      </ul>
    </div>
  );
}

function factsOf(p: PreparedRegion, q: PreparedRegion) {
  const contact = topology(p, q);
  return {
    shares: sharesOf(p, q),
    contact,
    gap: contact === 'disjoint' ? distance(p, q) : 0,
    directions: mostSpecific(directionsOf(p, q)),
  };
}

function unitOf({ geographic, yAxis }: Frame): string {
  if (geographic) return 'degrees';
  return yAxis === 'down' ? 'pixels' : 'map units';
}

/** A line that broke inside NW would seem to name two other tiles. */
function wrappingAtColons(relation: string) {
  return relation.split(/(?<=:)/).flatMap((tile) => [tile, <wbr key={tile} />]);
}
