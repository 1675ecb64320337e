import { ArrowDown, ArrowUp, Download, Unplug, X } from 'lucide-react';
import { determinant } from '../../core/images/affine.ts';
import { downloadCopy } from '../files/download-copy.ts';
import { describeYAxis, flipYAxis } from '../files/y-axis.ts';
import { useImage } from '../image/store.ts';
import { useDocument } from '../store/document.ts';
import { useFile } from '../store/file.ts';
import { useStatus } from '../store/status.ts';
import { IconButton } from '../ui/Button.tsx';
import { formatMeasure } from '../ui/format.ts';
import { Tooltip } from '../ui/Tooltip.tsx';

export function StatusBar() {
  const open = useDocument((state) => state.open);
  const hint = useStatus((state) => state.hint);
  const connected = useFile((state) => state.connected);
  return (
    <footer className="status-bar">
      <p className="spacer truncate">{open ? hint : 'Drop an image or a file of regions anywhere to open it.'}</p>
      {!connected && (
        <p className="row status-offline" role="alert">
          <Unplug aria-hidden /> Connection lost. Keep this page open: your edits are sent when it is back.
        </p>
      )}
      {!connected && open && (
        <button className="row status-button" onClick={downloadCopy}>
          <Download aria-hidden /> Download a copy
        </button>
      )}
      <Jobs />
      {open && <Position />}
      {open && <YAxisButton />}
    </footer>
  );
}

function Jobs() {
  const jobs = useStatus((state) => state.jobs);
  return [...jobs].map(([key, { label, fraction, cancel }]) => (
    <div key={key} className="row status-job">
      <span className="truncate">{label}</span>
      <progress aria-label={label} value={fraction} />
      {cancel && <IconButton icon={X} label={`Cancel: ${label}`} side="top" onClick={cancel} />}
    </div>
  ));
}

function Position() {
  const cursor = useStatus((state) => state.cursor);
  const zoom = useStatus((state) => state.zoom);
  const transform = useImage((state) => state.transform);
  if (zoom === undefined) return null;
  // At 100% a pixel of the image is one of the screen, whatever the units of the map.
  const percent = 100 * zoom * (transform ? Math.sqrt(Math.abs(determinant(transform))) : 1);
  // As many decimals as one pixel of the screen can tell apart.
  const decimals = Math.max(0, Math.min(12, Math.ceil(Math.log10(zoom))));
  return (
    <>
      {cursor && (
        <span className="numeric">
          x {cursor.x.toFixed(decimals)}&ensp;y {cursor.y.toFixed(decimals)}
        </span>
      )}
      <span className="numeric status-zoom" title="Zoom">
        {formatMeasure(percent >= 10 ? Math.round(percent) : Number(percent.toPrecision(2)))}%
      </span>
    </>
  );
}

function YAxisButton() {
  const yAxis = useDocument((state) => state.configuration.yAxis);
  const Arrow = yAxis === 'down' ? ArrowDown : ArrowUp;
  return (
    <Tooltip label={`${describeYAxis(yAxis)} Click to flip it.`} side="top">
      <button className="row status-button" onClick={flipYAxis}>
        <Arrow aria-hidden />y {yAxis}
      </button>
    </Tooltip>
  );
}
