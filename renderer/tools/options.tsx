import { Checkbox, Segmented } from '../ui/fields.tsx';
import { type DrawMode, useToolSettings } from './settings.ts';

const MODES: readonly { value: DrawMode; label: string }[] = [
  { value: 'region', label: 'New region' },
  { value: 'part', label: 'Add part' },
  { value: 'hole', label: 'Cut hole' },
];

function Switch({ name, label }: { name: 'avoidOverlap' | 'trace'; label: string }) {
  const checked = useToolSettings((settings) => settings[name]);
  return <Checkbox label={label} checked={checked} onChange={(on) => useToolSettings.setState({ [name]: on })} />;
}

/** For every tool that makes an area. */
export function DrawOptions() {
  const mode = useToolSettings((settings) => settings.mode);
  return (
    <>
      <Segmented
        label="What the shape becomes"
        value={mode}
        options={MODES}
        onChange={(mode) => useToolSettings.setState({ mode })}
      />
      <Switch name="avoidOverlap" label="Avoid overlap" />
    </>
  );
}

export function BorderOptions() {
  return <Switch name="trace" label="Follow borders" />;
}

export function PolygonOptions() {
  return (
    <>
      <DrawOptions />
      <BorderOptions />
    </>
  );
}
