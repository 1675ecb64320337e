import { CircleAlert, CircleStop } from 'lucide-react';
import { useEffect, useState } from 'react';
import { QueryError } from '../../../core/query/query-error.ts';
import { useConfiguration } from '../../store/document.ts';
import { highlight } from '../../store/selection.ts';
import { Button, CommandButton } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Segmented } from '../../ui/fields.tsx';
import { formatCount, plural } from '../../ui/format.ts';
import { exportRowsCommand } from '../commands.ts';
import { useQuery, verdictOn } from '../store.ts';
import { clearRun, isRunning, startRun, stopRun, useResults } from './live-run.ts';
import { Fault, NoRows, Starters, Warning } from './Messages.tsx';
import { PlanView } from './PlanView.tsx';
import { RowList } from './RowList.tsx';
import './results.css';

const VIEWS = [
  { value: 'rows', label: 'Rows' },
  { value: 'plan', label: 'Plan' },
] as const;

type View = (typeof VIEWS)[number]['value'];

const RUN_DELAY_MS = 120;
/** Longer, since text on its way to being a query is faulty most of the time. */
const FAULT_DELAY_MS = 500;

/** The query's text, once the typing has paused. */
function useSettledText(): string {
  const text = useQuery((state) => state.text);
  const configuration = useConfiguration();
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const delay = verdictOn(text, configuration) instanceof QueryError ? FAULT_DELAY_MS : RUN_DELAY_MS;
    const timer = setTimeout(() => setSettled(text), delay);
    return () => clearTimeout(timer);
  }, [text, configuration]);
  return settled;
}

/** Mounted only while it is in view, so a hidden query costs nothing and lights nothing up. */
export function Results() {
  const text = useSettledText();
  const configuration = useConfiguration();
  const verdict = verdictOn(text, configuration);
  const isSound = verdict !== undefined && !(verdict instanceof QueryError);
  const { regions, yAxis, geographic } = configuration;
  const matches = useResults((results) => results.matches);
  const [view, setView] = useState<View>('rows');

  useEffect(() => (isSound ? startRun(text) : clearRun()), [isSound, text, regions, yAxis, geographic]);
  useEffect(() => highlight(matches), [matches]);
  useEffect(
    () => () => {
      clearRun();
      highlight([]);
    },
    [],
  );

  return (
    <>
      <div className="panel-bar ruled query-results-bar">
        <Summary />
        <Segmented label="Show" value={view} options={VIEWS} onChange={setView} />
        <CommandButton command={exportRowsCommand} />
      </div>
      {isSound && verdict.warnings.length > 0 && <Warning warning={verdict.warnings[0]} text={text} />}
      {verdict === undefined && <Starters />}
      {verdict instanceof QueryError && <Fault error={verdict} text={text} />}
      {isSound && <Answer view={view} />}
    </>
  );
}

function Summary() {
  const results = useResults();
  const { state, stopped } = results;
  const running = isRunning(results);
  return (
    <>
      <p className="spacer truncate numeric" role="status" aria-label="Result count" aria-busy={running}>
        <span className="panel-title">{state ? plural(state.rowCount, 'row') : 'Results'}</span>
        <span className="muted">
          {running && state && ' so far'}
          {stopped && state && ' when stopped'}
          {state && state.keptRows < state.rowCount && `; the first ${formatCount(state.keptRows)} are listed`}
        </span>
      </p>
      {running && (
        <>
          <progress aria-label="Progress of the query" value={results.awaited ? undefined : state?.progress} />
          <Button icon={CircleStop} onClick={stopRun}>
            Stop
          </Button>
        </>
      )}
      {stopped && <Button onClick={() => startRun(results.text)}>Run again</Button>}
    </>
  );
}

function Answer({ view }: { view: View }) {
  const { text, state, stopped, failure } = useResults();
  if (failure) {
    return (
      <EmptyState icon={CircleAlert} title="The query could not be run">
        {failure}
      </EmptyState>
    );
  }
  if (state && view === 'plan') return <PlanView explanation={state.explanation} />;
  if (state && state.keptRows > 0) return <RowList key={text} state={state} />;
  if (state?.done) return <NoRows explanation={state.explanation} />;
  return <EmptyState title={stopped ? 'Stopped before any row was found' : 'Searching…'} />;
}
