import { ImageUp, SlidersHorizontal } from 'lucide-react';
import { baseName } from '../../core/formats/paths.ts';
import type { ImageLink } from '../../core/document/configuration.ts';
import { runCommand } from '../commands/command.ts';
import { commit, useConfiguration } from '../store/document.ts';
import { useFile } from '../store/file.ts';
import { IconButton } from '../ui/Button.tsx';
import { DraftInput } from '../ui/DraftInput.tsx';
import { Field, Segmented } from '../ui/fields.tsx';
import { focusMap } from '../ui/focus.ts';
import { locateImageCommand, reopenCommand } from './commands.ts';
import { formatLabel } from './formats.ts';
import { describeYAxis, flipYAxis, Y_AXES } from './y-axis.ts';

function describeImage({ file, data }: ImageLink): string {
  return data ? 'Embedded' : file ? baseName(file) : 'None';
}

const UNITS = [
  { value: 'degrees', label: 'Degrees' },
  { value: 'planar', label: 'Map units' },
] as const;

function setUnits(units: (typeof UNITS)[number]['value']): void {
  commit([{ kind: 'settings', settings: { geographic: units === 'degrees' } }], 'Change units');
}

export function DocumentInspector() {
  const { name, image, yAxis, geographic } = useConfiguration();
  const { state, encoding } = useFile();
  return (
    <section className="panel" aria-label="Document">
      <div className="panel-bar">
        <h2 className="panel-title">Document</h2>
        {image.width !== undefined && (
          <p className="panel-aside truncate muted numeric">
            {image.width} × {image.height} pixels
          </p>
        )}
      </div>
      <div className="stack inspector-body">
        <Field label="Title">
          <DraftInput
            value={name}
            placeholder="None"
            onCommit={(text) => commit([{ kind: 'settings', settings: { name: text.trim() } }], 'Change title')}
            onDone={focusMap}
          />
        </Field>
        <div className="field" title={describeYAxis(yAxis)}>
          <span>Y axis</span>
          <Segmented label="Y axis" value={yAxis} options={Y_AXES} onChange={flipYAxis} />
        </div>
        {yAxis === 'up' && (
          <div className="field" title="In degrees, a ring that crosses longitude ±180° is cut there.">
            <span>Units</span>
            <Segmented label="Units" value={geographic ? 'degrees' : 'planar'} options={UNITS} onChange={setUnits} />
          </div>
        )}
        <div className="field">
          <span>Image</span>
          <div className="row">
            <span className="spacer truncate" title={image.file}>
              {describeImage(image)}
            </span>
            <IconButton
              icon={ImageUp}
              label={locateImageCommand.label}
              onClick={() => runCommand(locateImageCommand)}
            />
          </div>
        </div>
        {state?.format && (
          <div className="field">
            <span>Read as</span>
            <div className="row">
              <span className="spacer truncate">
                {[formatLabel(state.format), encoding].filter(Boolean).join(', ')}
              </span>
              <IconButton
                icon={SlidersHorizontal}
                label={reopenCommand.label}
                onClick={() => runCommand(reopenCommand)}
              />
            </div>
          </div>
        )}
      </div>
    </section>
  );
}
