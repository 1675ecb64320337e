import { regionById } from '../../core/document/configuration.ts';
import { useConfiguration } from '../store/document.ts';
import { useLiveGeometry } from '../store/preview.ts';
import { useSelection } from '../store/selection.ts';
import { useView } from '../store/view.ts';
import { isIntricate } from './figures.ts';
import { type Ink, REJECTED, WHITE } from './ink.ts';
import { boxAround, type Mark, type Paint } from './marks.ts';
import { MarksNode } from './MarksNode.tsx';
import { screenRings } from './screen-rings.ts';
import { shapeOf } from './shapes.ts';
import { toScreen } from './view.ts';
import { useViewport } from './viewport.ts';

/** The region under the pointer, here or in a list. */
export function Hovered({ ink }: { ink: Ink }) {
  const configuration = useConfiguration();
  const view = useViewport();
  const id = useSelection(({ hovered, selected }) =>
    hovered !== undefined && !selected.has(hovered) ? hovered : undefined,
  );
  const region = id === undefined ? undefined : regionById(configuration, id);
  const geometry = useLiveGeometry(region);
  if (!geometry || region?.hidden) return null;
  const lines = screenRings(shapeOf(geometry, configuration), view);
  const width = isIntricate(lines) ? 1 / devicePixelRatio : 1.75;
  return <MarksNode marks={[{ kind: 'path', lines, fill: 'rgba(255,255,255,0.14)', stroke: ink.text, width }]} />;
}

/** The place of the chosen problem. */
export function Marker() {
  const marker = useView((state) => state.marker);
  const view = useViewport();
  if (!marker) return null;
  const at = toScreen(view, marker);
  const circle = (radius: number, paint: Paint): Mark => ({
    kind: 'plate',
    box: boxAround(at, 2 * radius, 2 * radius),
    radius,
    ...paint,
  });
  return (
    <MarksNode
      marks={[
        circle(13, { stroke: WHITE, width: 5 }),
        circle(13, { stroke: REJECTED, width: 2.5 }),
        circle(2, { fill: REJECTED }),
      ]}
    />
  );
}
