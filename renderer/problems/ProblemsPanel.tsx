import { CircleCheck, Info, TriangleAlert } from 'lucide-react';
import { useEffect, useState } from 'react';
import { labelOf } from '../../core/document/configuration.ts';
import { boxOf } from '../../core/geometry/box.ts';
import { describeProblem } from '../../core/geometry/validity.ts';
import { inWindowWords } from '../files/open-dialogs.tsx';
import { useTellingId } from '../regions/namesakes.ts';
import { useFile } from '../store/file.ts';
import { attempt } from '../store/notifications.ts';
import { select } from '../store/selection.ts';
import { useView, zoomTo } from '../store/view.ts';
import { Button, CommandButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { formatCount, plural } from '../ui/format.ts';
import { Swatch } from '../ui/Swatch.tsx';
import { VirtualList } from '../ui/VirtualList.tsx';
import { repair, repairAllCommand } from './commands.ts';
import { type Finding, useFindings } from './findings.tsx';
import './problems.css';

const faultsIn = (findings: readonly Finding[]) =>
  findings.filter(({ problem }) => problem.severity === 'fault').length;

export function ProblemsBadge() {
  const findings = useFindings() ?? [];
  const warnings = useFile((state) => state.warnings.length);
  const faults = faultsIn(findings);
  return (
    <>
      {findings.length > 0 && (
        <span className={`badge ${faults > 0 ? 'danger' : ''}`}>{formatCount(faults || findings.length)}</span>
      )}
      {warnings > 0 && <span className="badge">{plural(warnings, 'warning')}</span>}
    </>
  );
}

export function ProblemsPanel() {
  const findings = useFindings();
  const warnings = useFile((state) => state.warnings);
  return (
    <div className="problems">
      <div className="panel spacer">
        {!findings ? (
          <EmptyState title="Checking the outlines…" />
        ) : findings.length === 0 ? (
          <EmptyState icon={CircleCheck} title="Every outline is valid">
            Outlines that cross themselves, stray holes and the like would be listed here.
          </EmptyState>
        ) : (
          <Findings findings={findings} />
        )}
      </div>
      {warnings.length > 0 && (
        <section className="panel problems-warnings" aria-label="Warnings from reading files">
          <h3 className="panel-bar ruled panel-title">From reading files</h3>
          <ul className="stack selectable" tabIndex={0}>
            {warnings.map((warning, index) => (
              <li key={index}>{inWindowWords(warning)}</li>
            ))}
          </ul>
        </section>
      )}
    </div>
  );
}

function Findings({ findings }: { findings: readonly Finding[] }) {
  const [picked, setPicked] = useState<Finding>();
  const shown = useView((state) => state.bottomOpen && state.bottomTab === 'problems');
  const active = findings.findIndex(
    ({ region, problem }) => problem === picked?.problem && region.id === picked?.region.id,
  );
  const chosen: Finding | undefined = findings[active];
  const marker = shown ? chosen?.problem : undefined;
  useEffect(() => {
    useView.setState({ marker });
    return () => useView.setState({ marker: undefined });
  }, [marker]);

  function pick(finding: Finding) {
    setPicked(finding);
    select([finding.region.id]);
    const { x, y } = finding.problem;
    zoomTo({ kind: 'point', point: { x, y }, within: boxOf(finding.region.geometry) });
  }

  const faults = faultsIn(findings);
  return (
    <>
      <div className="panel-bar ruled">
        <strong className="problems-count">
          {plural(faults, 'fault')}
          {faults < findings.length && `, ${plural(findings.length - faults, 'note')}`}
        </strong>
        <span className="spacer truncate muted">
          Relations already use the repaired shapes. Your outlines change only if you repair them.
        </span>
        <Button disabled={!chosen} onClick={() => void attempt(() => chosen && repair([chosen.region.id]))}>
          Repair region
        </Button>
        <CommandButton command={repairAllCommand} labelled />
      </div>
      <VirtualList
        id="problem-list"
        className="problem-list"
        label="Problems"
        items={findings}
        active={active}
        onPick={pick}
        onOpen={pick}
      >
        {(finding) => <Row {...finding} />}
      </VirtualList>
    </>
  );
}

const coordinate = (value: number) => Number(value.toPrecision(9));

function Row({ region, problem: { kind, severity, x, y } }: Finding) {
  const tellingId = useTellingId();
  return (
    <>
      <span className={`row problem-severity ${severity}`}>
        {severity === 'fault' ? <TriangleAlert aria-hidden /> : <Info aria-hidden />}
        {severity === 'fault' ? 'Fault' : 'Note'}
      </span>
      <Swatch color={region.color} />
      <span className="truncate problem-region" data-id={tellingId(region)}>
        {labelOf(region)}
      </span>
      <span className="spacer truncate problem-text">{describeProblem(kind)}</span>
      <span className="muted numeric">
        {coordinate(x)}, {coordinate(y)}
      </span>
    </>
  );
}
