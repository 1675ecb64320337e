import { useMemo } from 'react';
import { type Region, regionById } from '../../core/document/configuration.ts';
import { prepare } from '../../core/geometry/prepared.ts';
import type { Frame } from '../../core/geometry/types.ts';
import { DocumentInspector } from '../files/DocumentInspector.tsx';
import { useConfiguration } from '../store/document.ts';
import { useSelection } from '../store/selection.ts';
import { CommandButton } from '../ui/Button.tsx';
import { DraftInput } from '../ui/DraftInput.tsx';
import { Field } from '../ui/fields.tsx';
import { focusMap } from '../ui/focus.ts';
import { formatMeasure, plural } from '../ui/format.ts';
import { rename } from './actions.ts';
import { Attributes } from './Attributes.tsx';
import { ColorField } from './ColorField.tsx';
import { deleteCommand, NAME_FIELD } from './commands.ts';

/** Shows the selected regions, and the document itself while there are none. */
export function RegionInspector() {
  const configuration = useConfiguration();
  const selected = useSelection((state) => state.selected);
  const regions = useMemo(
    () => [...selected].flatMap((id) => regionById(configuration, id) ?? []),
    [configuration, selected],
  );
  if (regions.length === 0) return <DocumentInspector />;
  const only = regions.length === 1 ? regions[0] : undefined;

  return (
    <section className="panel" aria-label="Selected regions">
      <div className="panel-bar">
        <h2 className="panel-title">{only ? 'Region' : plural(regions.length, 'region')}</h2>
        <span className="spacer">{only && <Measures region={only} frame={configuration} />}</span>
        <CommandButton command={deleteCommand} />
      </div>
      {/* Another selection gets fresh fields, so that half-typed text goes to the regions that it was meant for. */}
      <div key={`${regions[0].id} ${regions.length}`} className="stack inspector-body">
        {only && (
          <Field label="Name">
            <DraftInput
              id={NAME_FIELD}
              value={only.name}
              placeholder={only.id}
              title={`Id: ${only.id}`}
              onCommit={(name) => rename(only, name.trim())}
              onDone={focusMap}
            />
          </Field>
        )}
        <ColorField regions={regions} />
        <Attributes regions={regions} />
      </div>
    </section>
  );
}

function Measures({ region: { geometry }, frame }: { region: Region; frame: Frame }) {
  const area = prepare(geometry, frame)?.area ?? 0;
  const rings = geometry.flat();
  const holes = rings.length - geometry.length;
  const text = [
    `area ${formatMeasure(area)}`,
    geometry.length > 1 && plural(geometry.length, 'part'),
    holes > 0 && plural(holes, 'hole'),
    plural(
      rings.reduce((sum, ring) => sum + ring.length / 2, 0),
      'vertex',
      'vertices',
    ),
  ]
    .filter(Boolean)
    .join(' · ');
  return (
    <p className="panel-aside truncate muted numeric" title={text}>
      {text}
    </p>
  );
}
