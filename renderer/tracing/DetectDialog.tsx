import { useMemo, useState } from 'react';
import { create } from 'zustand';
import { areaOf } from '../../core/geometry/ring.ts';
import type { YAxis } from '../../core/geometry/types.ts';
import type { Size } from '../../core/images/orientation.ts';
import { DETECT_DEFAULTS, type DetectSettings, type DividingLines, halvingsFor } from '../../core/tracing/settings.ts';
import type { Traced } from '../../core/tracing/traced.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Checkbox, type Option, Segmented } from '../ui/fields.tsx';
import { formatCount, plural } from '../ui/format.ts';
import { Swatch } from '../ui/Swatch.tsx';
import { DetectPreview } from './DetectPreview.tsx';
import { Slider } from './Slider.tsx';
import { type Picture, useDetection } from './use-detection.ts';
import './tracing.css';

interface Props {
  readonly picture: Picture;
  readonly yAxis: YAxis;
  readonly close: (chosen?: readonly Traced[]) => void;
}

const AREAS = [10, 25, 50, 100, 200, 500, 1000, 2500, 5000, 10_000, 25_000, 100_000];
const LINES: readonly Option<DividingLines>[] = [
  { value: 'all', label: 'All' },
  { value: 'strong', label: 'Strong' },
  { value: 'none', label: 'None' },
];
const LISTED_COLORS = 60;
/** What the dialog takes besides the preview, and what it leaves of the window. */
const AROUND_PREVIEW = { width: 280, height: 130 };
const WINDOW_MARGIN = 96;

/** Kept from one search to the next, since a folder of maps tends to want the same. */
const useSettings = create<DetectSettings>(() => DETECT_DEFAULTS);

function Settings() {
  const { tolerance, lines, minArea, simplify, byColor } = useSettings();
  const set = useSettings.setState;
  return (
    <>
      <Slider
        label="Colour tolerance"
        min={1}
        max={40}
        value={tolerance}
        onChange={(tolerance) => set({ tolerance })}
      />
      <Slider
        label="Smallest region"
        min={0}
        max={AREAS.length - 1}
        value={AREAS.indexOf(minArea)}
        text={`${formatCount(minArea)} px`}
        onChange={(index) => set({ minArea: AREAS[index] })}
      />
      <Slider
        label="Simplify borders"
        min={0}
        max={8}
        step={0.5}
        value={simplify}
        text={`${simplify} px`}
        onChange={(simplify) => set({ simplify })}
      />
      <div className="detect-lines">
        <span aria-hidden>Lines that divide a colour</span>
        <Segmented
          label="Lines that divide a colour"
          value={lines}
          options={LINES}
          onChange={(lines) => set({ lines })}
        />
      </div>
      <Checkbox label="One region for each colour" checked={byColor} onChange={(byColor) => set({ byColor })} />
    </>
  );
}

/** The areas of each colour, the colour that covers most first. */
function byColorOf(traced: readonly Traced[]): Traced[][] {
  const groups = new Map<string, { areas: Traced[]; size: number }>();
  for (const area of traced) {
    const group = groups.get(area.color) ?? { areas: [], size: 0 };
    groups.set(area.color, group);
    group.areas.push(area);
    group.size += Math.abs(areaOf(area.geometry));
  }
  return [...groups.values()].sort((a, b) => b.size - a.size).map(({ areas }) => areas);
}

function previewSize(): Size {
  return {
    width: Math.min(800, window.innerWidth - AROUND_PREVIEW.width - WINDOW_MARGIN),
    height: Math.min(580, window.innerHeight - AROUND_PREVIEW.height - WINDOW_MARGIN),
  };
}

export function DetectDialog({ picture, yAxis, close }: Props) {
  const [size] = useState(previewSize);
  const { traced, progress, failure } = useDetection(picture, useSettings());
  const [refused, setRefused] = useState<ReadonlySet<Traced>>(new Set());
  const leftOut = useMemo(() => new Set(traced.filter((area) => refused.has(area))), [traced, refused]);
  const groups = useMemo(() => byColorOf(traced).slice(0, LISTED_COLORS), [traced]);
  const chosen = traced.filter((area) => !leftOut.has(area));
  const isReady = progress === undefined && chosen.length > 0;
  const halvings = halvingsFor(picture.pyramid.width, picture.pyramid.height);

  function include(areas: readonly Traced[], isIn: boolean): void {
    const changed = new Set(areas);
    setRefused(new Set(traced.filter((area) => (changed.has(area) ? !isIn : leftOut.has(area)))));
  }

  function status(): string {
    if (progress !== undefined) return 'Detecting…';
    if (traced.length === 0) return failure ?? 'No area of flat colour was found. Try a higher tolerance.';
    const reduced = halvings > 0 ? ` at 1/${2 ** halvings} of the image’s size` : '';
    return `Found ${plural(traced.length, 'region')}${reduced}. Click one to leave it out; scroll to zoom.`;
  }

  const footer = (
    <>
      {progress !== undefined && <progress aria-label="Detecting regions" value={progress} />}
      <span className="muted spacer" role="status">
        {status()}
      </span>
      <Button onClick={() => close()}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!isReady}>
        {isReady ? `Add ${plural(chosen.length, 'region')}` : 'Add regions'}
      </Button>
    </>
  );
  return (
    <Dialog
      title="Detect regions"
      width={size.width + AROUND_PREVIEW.width}
      onClose={close}
      onSubmit={() => isReady && close(chosen)}
      footer={footer}
    >
      <div className="detect">
        <DetectPreview
          {...{ picture, size, yAxis, traced, leftOut }}
          onToggle={(area) => include([area], leftOut.has(area))}
        />
        <div className="stack detect-settings">
          <Settings />
          <div className="detect-colors" role="group" aria-label="Colours to keep">
            {groups.map((areas) => (
              <label key={areas[0].color} className="checkbox">
                <input
                  type="checkbox"
                  checked={areas.some((area) => !leftOut.has(area))}
                  onChange={(event) => include(areas, event.target.checked)}
                />
                <Swatch color={areas[0].color} />
                <span className="numeric spacer">{areas[0].color}</span>
                <span className="numeric muted">{plural(areas.length, 'region')}</span>
              </label>
            ))}
          </div>
        </div>
      </div>
    </Dialog>
  );
}
