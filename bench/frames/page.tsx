/** The half of the frame benchmark that runs in the browser. */
import '@fontsource-variable/inter/wght.css';
import '../../renderer/ui/tokens.css';
import '../../renderer/ui/base.css';
import '../../renderer/ui/controls.css';
import Konva from 'konva';
import { Tooltip } from 'radix-ui';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import type { Configuration, Region } from '../../core/document/configuration.ts';
import { boxOf, unionOfBoxes } from '../../core/geometry/box.ts';
import type { Point } from '../../core/geometry/types.ts';
import { MapCanvas } from '../../renderer/canvas/MapCanvas.tsx';
import { steer } from '../../renderer/canvas/navigation.ts';
import { vertexCount } from '../../renderer/canvas/shapes.ts';
import { fitted, panned, scaleY, toDocument, toScreen, type View, zoomed } from '../../renderer/canvas/view.ts';
import { setView, useViewport } from '../../renderer/canvas/viewport.ts';
import { PairInspector } from '../../renderer/relations/PairInspector.tsx';
import { loadDocument } from '../../renderer/store/document.ts';
import { usePreview } from '../../renderer/store/preview.ts';
import { select, setPair } from '../../renderer/store/selection.ts';
import { zoomTo } from '../../renderer/store/view.ts';
import { selectTool } from '../../renderer/tools/select-tool.ts';

const SIZE = { width: 1140, height: 800 };

/** Where each tour dives in. */
const SIGHTS: Record<string, Point> = { counties: { x: -88, y: 37 }, countries: { x: 15, y: 48 } };

/** From the whole map: pan, zoom in 25 times, pan half a screen and back, and zoom out again. */
function tourOf(map: Configuration): View[] {
  const all = map.regions.map(({ geometry }) => boxOf(geometry)).reduce(unionOfBoxes);
  let view = fitted({ ...SIZE, center: { x: 0, y: 0 }, scale: 1, yAxis: map.yAxis }, all, 24);
  const views = [view];
  const leg = (frames: number, step: () => View) => {
    for (let frame = 0; frame < frames; frame++) views.push((view = step()));
  };
  const sight = () => toScreen(view, SIGHTS[map.name]);
  leg(20, () => panned(view, 12, 4));
  leg(34, () => zoomed(view, 1.1, sight()));
  leg(20, () => panned(view, -28, 8));
  leg(20, () => panned(view, 28, -8));
  leg(34, () => zoomed(view, 1 / 1.1, sight()));
  return views;
}

const nextFrame = () => new Promise(requestAnimationFrame);
const rest = () => new Promise((resolve) => setTimeout(resolve, 2500));

/** Each step comes between two frames, as input does, and is timed until the frame that shows it is over. */
async function timeFrames<Step>(steps: readonly Step[], take: (step: Step) => void): Promise<number[]> {
  const times: number[] = [];
  for (const step of steps) {
    const start = performance.now();
    flushSync(() => take(step));
    await nextFrame();
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
    times.push(performance.now() - start);
  }
  return times;
}

const newElement = () => document.body.appendChild(document.createElement('div'));

async function mount(map: Configuration): Promise<void> {
  loadDocument(map);
  createRoot(newElement()).render(
    <Tooltip.Provider>
      <div style={{ display: 'flex' }}>
        <div style={{ position: 'relative', ...SIZE }}>
          <MapCanvas />
        </div>
        <div style={{ width: 300 }}>
          <PairInspector />
        </div>
      </div>
    </Tooltip.Provider>,
  );
  await rest();
}

async function tour(map: Configuration): Promise<number[]> {
  const [first, ...views] = tourOf(map);
  await mount(map);
  setView(first);
  await rest();
  return timeFrames(views, steer);
}

/** Tuned as Konva's guide advises, and spared the holes and the names. */
async function plainTour(map: Configuration): Promise<number[]> {
  const stage = new Konva.Stage({ container: newElement(), ...SIZE });
  const layer = new Konva.Layer({ listening: false });
  const look = { fill: 'rgba(125,139,161,0.36)', stroke: 'rgba(125,139,161,0.85)', strokeWidth: 1 };
  const tuning = { strokeScaleEnabled: false, perfectDrawEnabled: false, shadowForStrokeEnabled: false };
  for (const [shell] of map.regions.flatMap(({ geometry }) => geometry)) {
    layer.add(new Konva.Line({ points: [...shell], closed: true, ...look, ...tuning }));
  }
  const show = (view: View) => stage.position(toScreen(view, { x: 0, y: 0 })).scale({ x: view.scale, y: scaleY(view) });
  const [first, ...views] = tourOf(map);
  show(first).add(layer);
  await rest();
  // It keeps nothing from frame to frame, so every fourth view gives the same mean in a quarter of the time.
  return timeFrames(
    views.filter((_, i) => i % 4 === 0),
    show,
  );
}

/** Drags a vertex of the smallest country with 6,000 or more, whose reference is the nearest country by box. */
async function dragVertex(map: Configuration): Promise<number[]> {
  const size = ({ geometry }: Region) => vertexCount(geometry);
  const [primary] = map.regions.filter((region) => size(region) >= 6000).sort((a, b) => size(a) - size(b));
  const [shell] = primary.geometry.reduce((a, b) => (b[0].length > a[0].length ? b : a));
  const vertex = { x: shell[0], y: shell[1] };
  const away = ({ geometry }: Region) => {
    const { minX, minY, maxX, maxY } = boxOf(geometry);
    return Math.hypot((minX + maxX) / 2 - vertex.x, (minY + maxY) / 2 - vertex.y);
  };
  const [reference] = map.regions
    .filter((region) => region !== primary && size(region) > 500)
    .sort((a, b) => away(a) - away(b));

  await mount(map);
  select([primary.id]);
  setPair(primary.id, reference.id);
  zoomTo({ kind: 'regions', ids: [primary.id] });
  await rest();

  const view = useViewport.getState();
  const send = (type: 'press' | 'move', screen: Point) =>
    selectTool.send({ type, pointer: { screen, at: toDocument(view, screen), shift: false, alt: false, mod: false } });
  const start = toScreen(view, vertex);
  const spiral = Array.from({ length: 120 }, (_, i) => ({
    x: start.x + (5 + i) * Math.cos(i / 10),
    y: start.y + (5 + i) * Math.sin(i / 10),
  }));
  send('press', start);
  const times = await timeFrames(spiral, (screen) => send('move', screen));
  if (!usePreview.getState().geometries.has(primary.id)) throw new Error('The drag did not take hold of the vertex.');
  return times;
}

export type Trials = Record<'tour' | 'plainTour' | 'dragVertex', (map: Configuration) => Promise<number[]>>;

declare global {
  var trials: Trials;
}

globalThis.trials = { tour, plainTour, dragVertex };
