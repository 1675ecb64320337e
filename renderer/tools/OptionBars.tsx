import { Minus, Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type Coverage, useDisplay } from '../canvas/display.ts';
import { useScene } from '../canvas/use-scene.ts';
import { attempt } from '../store/notifications.ts';
import { Button, CommandButton, IconButton } from '../ui/Button.tsx';
import { focusMap } from '../ui/focus.ts';
import { formatCount, formatMeasure, plural } from '../ui/format.ts';
import { regionFromLinesCommand } from './commands.ts';
import { clearLines, useLinework } from './linework.ts';
import { makeRegionFromCoverage } from './region-actions.ts';
import { simplify, stopSimplifying, type Trial, trySimplifying, useSimplifying } from './simplifying.ts';
import { useActiveTool } from './toolbox.ts';
import './tools.css';

/** The controls that float over the top of the map. */
export function OptionBars() {
  const { label, Options } = useActiveTool();
  const coverage = useDisplay((display) => display.coverage);
  const { trial } = useSimplifying();
  return (
    <div className="option-bars" ref={reportSize}>
      {Options && (
        <Bar label={`${label} options`}>
          <Options />
        </Bar>
      )}
      <LineworkBar />
      {trial && <SimplifyBar trial={trial} />}
      {coverage && <CoverageBar {...coverage} />}
    </div>
  );
}

function reportSize(element: HTMLDivElement): () => void {
  const observer = new ResizeObserver(([{ contentRect }]) =>
    useDisplay.setState({ bars: { width: contentRect.width, height: contentRect.bottom } }),
  );
  observer.observe(element);
  return () => observer.disconnect();
}

/** A bar that closes with the keyboard in it hands that to the map. */
function passFocusOn(bar: HTMLDivElement): () => void {
  return () => bar.contains(document.activeElement) && focusMap();
}

function Bar({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div className="floating option-bar" role="group" aria-label={label} ref={passFocusOn}>
      {children}
    </div>
  );
}

function LineworkBar() {
  const { lines, geometry, rejected } = useLinework();
  if (lines.length === 0) return null;
  return (
    <Bar label="Lines">
      <span role="status">
        {plural(lines.length, 'line')}
        <span className="muted">
          {geometry.length === 0 ? ' · nothing enclosed yet' : ` · ${plural(rejected.length, 'segment')} rejected`}
        </span>
      </span>
      <span className="row option-actions">
        <CommandButton command={regionFromLinesCommand} labelled variant="primary" />
        <IconButton icon={X} label="Remove all lines" onClick={clearLines} />
      </span>
    </Bar>
  );
}

function SimplifyBar({ trial }: { trial: Trial }) {
  const { pixel, tolerance, vertices } = trial;
  return (
    <Bar label="Simplify">
      <label className="option-stepper">
        Tolerance
        <input
          type="range"
          autoFocus
          min={-2}
          max={6}
          step={0.5}
          value={Math.log2(tolerance / pixel)}
          aria-valuetext={formatMeasure(tolerance)}
          onChange={(event) => trySimplifying(pixel * 2 ** event.target.valueAsNumber, pixel)}
          onKeyDown={(event) => {
            if (event.key === 'Enter') simplify(trial);
            else if (event.key === 'Escape') stopSimplifying();
            else return;
            event.preventDefault();
          }}
        />
      </label>
      <span className="muted numeric option-figure" role="status">
        {formatCount(vertices.after)} of {plural(vertices.before, 'vertex', 'vertices')}
      </span>
      <span className="row option-actions">
        <Button variant="primary" disabled={vertices.after >= vertices.before} onClick={() => simplify(trial)}>
          Simplify
        </Button>
        <IconButton icon={X} label="Cancel simplifying" onClick={stopSimplifying} />
      </span>
    </Bar>
  );
}

function CoverageBar({ ids, k }: Coverage) {
  const { covered = [] } = useScene();
  const setK = (k: number) => useDisplay.setState({ coverage: { ids, k } });
  return (
    <Bar label="Coverage">
      <span className="option-stepper">
        Covered by at least
        <IconButton icon={Minus} label="Fewer regions" disabled={k <= 1} onClick={() => setK(k - 1)} />
        <output className="numeric">{k}</output>
        <IconButton icon={Plus} label="More regions" disabled={k >= ids.length} onClick={() => setK(k + 1)} />
        of {ids.length}
        {covered.length === 0 && <span className="muted">· nothing is</span>}
      </span>
      <span className="row option-actions">
        <Button variant="primary" disabled={covered.length === 0} onClick={() => attempt(makeRegionFromCoverage)}>
          Make region
        </Button>
        <IconButton icon={X} label="Hide coverage" onClick={() => useDisplay.setState({ coverage: undefined })} />
      </span>
    </Bar>
  );
}
