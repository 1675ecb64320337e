import { Circle } from 'react-konva';
import { regionById } from '../../core/document/configuration.ts';
import { useConfiguration } from '../store/document.ts';
import { useLiveGeometry } from '../store/preview.ts';
import { useSelection } from '../store/selection.ts';
import { useView } from '../store/view.ts';
import { type Ink, REJECTED, WHITE } from './ink.ts';
import { MarksNode } from './MarksNode.tsx';
import { screenRings } from './screen-rings.ts';
import { shapeOf } from './shapes.ts';
import { toScreen } from './view.ts';
import { useViewport } from './viewport.ts';

/** What is pointed at: the region under the pointer, here or in a list, and the chosen problem. */
export function Cues({ ink }: { ink: Ink }) {
  return (
    <>
      <Hovered ink={ink} />
      <Marker />
    </>
  );
}

function Hovered({ ink }: { ink: Ink }) {
  const configuration = useConfiguration();
  const view = useViewport();
  const id = useSelection(({ hovered, selected }) =>
    hovered !== undefined && !selected.has(hovered) ? hovered : undefined,
  );
  const region = id === undefined ? undefined : regionById(configuration, id);
  const geometry = useLiveGeometry(region);
  if (!geometry || region?.hidden) return null;
  const lines = screenRings(shapeOf(geometry, configuration), view);
  return <MarksNode marks={[{ kind: 'path', lines, fill: 'rgba(255,255,255,0.14)', stroke: ink.text, width: 1.5 }]} />;
}

function Marker() {
  const marker = useView((state) => state.marker);
  const view = useViewport();
  if (!marker) return null;
  const at = toScreen(view, marker);
  return (
    <>
      <Circle {...at} radius={13} stroke={WHITE} strokeWidth={5} />
      <Circle {...at} radius={13} stroke={REJECTED} strokeWidth={2.5} />
      <Circle {...at} radius={2} fill={REJECTED} />
    </>
  );
}
