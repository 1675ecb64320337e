import { useState } from 'react';
import { baseName } from '../../core/formats/paths.ts';
import { FORMATS, WRITABLE_FORMATS, type WritableFormatId } from '../../core/formats/table.ts';
import { showDialog } from '../store/dialogs.ts';
import { currentConfiguration } from '../store/document.ts';
import { host, preference, setPreference } from '../store/host.ts';
import { notifyError } from '../store/notifications.ts';
import { withProgress } from '../store/status.ts';
import { SubmitButtons } from '../ui/ask.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { commitDrafts } from '../ui/DraftInput.tsx';
import { Checkbox } from '../ui/fields.tsx';
import { plural } from '../ui/format.ts';
import { chooseOutputPath } from './save-output.ts';
import { reportWritten } from './save.ts';

const USES: Record<string, string | undefined> = {
  xml: 'Everything, stored queries included',
  geojson: 'For QGIS, GDAL and web maps',
  qupath: 'Annotations for QuPath',
  labelme: 'Shapes for labelme',
  coco: 'For training vision models',
  csv: 'For spreadsheets and databases',
};

interface Choice {
  readonly format: WritableFormatId;
  readonly relations: boolean;
}

export async function exportDocument(): Promise<void> {
  commitDrafts();
  const choice = await showDialog<Choice>((close) => <ExportDialog close={close} />);
  if (!choice) return;
  const { format } = choice;
  const { label, extensions } = FORMATS[format];
  setPreference('exportFormat', format);
  const path = await chooseOutputPath({ title: `Export as ${label}`, extension: extensions[0] });
  if (path === undefined) return;
  const relations = format === 'xml' ? (choice.relations ? 'all' : 'none') : undefined;
  try {
    reportWritten(
      'Exported',
      await withProgress('Exporting', () => host().exportDocument({ path, format, relations })),
    );
  } catch (error) {
    notifyError(error, `Could not write ${baseName(path)}`);
  }
}

function ExportDialog({ close }: { close: (choice?: Choice) => void }) {
  const [format, setFormat] = useState(WRITABLE_FORMATS.find((id) => id === preference('exportFormat')) ?? 'geojson');
  const [relations, setRelations] = useState(false);
  const { length } = currentConfiguration().regions;
  return (
    <Dialog
      title="Export regions"
      width={480}
      onClose={close}
      onSubmit={() => close({ format, relations })}
      footer={<SubmitButtons label="Export…" onCancel={close} />}
    >
      <div role="radiogroup" aria-label="Format">
        {WRITABLE_FORMATS.map((option) => (
          <label key={option} className="row export-format">
            <input
              type="radio"
              name="format"
              autoFocus={option === format}
              checked={option === format}
              onChange={() => setFormat(option)}
            />
            <strong>{FORMATS[option].label}</strong>
            <span className="muted">{USES[option]}</span>
          </label>
        ))}
      </div>
      {format === 'xml' && (
        <Checkbox
          label={`Store the relations of all ${plural(length * Math.max(0, length - 1), 'pair')}`}
          checked={relations}
          onChange={setRelations}
        />
      )}
      <p className="muted">This writes a copy. Whatever the format cannot hold is listed afterwards.</p>
    </Dialog>
  );
}
