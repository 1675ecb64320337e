import { Ban, CircleAlert, SearchX, TriangleAlert } from 'lucide-react';
import type { QueryError } from '../../../core/query/query-error.ts';
import type { Explanation } from '../../../core/query/types.ts';
import type { QueryWarning } from '../../../core/query/warnings.ts';
import { useDocument } from '../../store/document.ts';
import { Button } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { withAnyNamesake } from '../any-namesake.ts';
import { editQuery, useQuery } from '../store.ts';

const STARTERS = [
  { name: 'Regions that touch', text: '{ (x, y) | x meet y }' },
  { name: 'Regions that overlap', text: '{ (x, y) | x overlap y }' },
  { name: 'One within another', text: '{ (x, y) | x in y }' },
  { name: 'One mostly north of another', text: '{ (x, y) | percent(x, NW:N:NE, y) > 50 }' },
];

const MAX_OFFERED = 6;

/** What a blank query shows: the document's own queries, or else some that suit any map. */
export function Starters() {
  const saved = useDocument((state) => state.configuration.queries);
  return (
    <div className="empty-state">
      <strong>Ask which regions lie where</strong>
      The answer appears here, and on the map, as you type. Try one:
      <div className="query-starters">
        {(saved.length > 0 ? saved : STARTERS).slice(0, MAX_OFFERED).map(({ name, text }, i) => (
          <Button key={i} onClick={() => editQuery(text, name)}>
            <span className="truncate">{name || text}</span>
          </Button>
        ))}
      </div>
    </div>
  );
}

export function Fault({ error, text }: { error: QueryError; text: string }) {
  const regions = useDocument((state) => state.configuration.regions);
  const any = withAnyNamesake(text, error, regions);
  return (
    <EmptyState icon={CircleAlert} title={error.reason}>
      <Fix slip={error} text={text} />
      {any && <Rewrite label={`Ask about any ${any.name}`} text={any.text} />}
    </EmptyState>
  );
}

export function Warning({ warning, text }: { warning: QueryWarning; text: string }) {
  return (
    <p className="row query-warning">
      <TriangleAlert aria-hidden />
      <span className="spacer">{warning.message}</span>
      <Fix slip={warning} text={text} />
    </p>
  );
}

function Fix({ slip: { from, to, suggestion }, text }: { slip: QueryError | QueryWarning; text: string }) {
  if (suggestion === undefined) return null;
  return <Rewrite label={`Use ${suggestion}`} text={text.slice(0, from) + suggestion + text.slice(to)} />;
}

function Rewrite({ label, text }: { label: string; text: string }) {
  return (
    <Button className="query-fix" onClick={() => useQuery.setState({ text, wantsFocus: true })}>
      <span className="truncate">{label}</span>
    </Button>
  );
}

export function NoRows({ explanation: { impossible, steps } }: { explanation: Explanation }) {
  if (impossible) {
    return (
      <EmptyState icon={Ban} title="No regions could ever match">
        {impossible}
      </EmptyState>
    );
  }
  const barren = steps.find(({ matches }) => matches === 0);
  const clauses = barren?.clauses.map((clause) => `"${clause}"`).join(' and ');
  return (
    <EmptyState icon={SearchX} title="Nothing matches">
      {!barren && 'Each variable needs a region of its own, and there are too few.'}
      {clauses && `No region was found for ${barren?.variable} with ${clauses}.`}
    </EmptyState>
  );
}
