import type Konva from 'konva';
import { create } from 'zustand';

export const usePixelRatio = create<number>(() => devicePixelRatio);

let stage: Konva.Stage | null = null;

export function setStage(mounted: Konva.Stage | null): void {
  stage = mounted;
  mounted?.getLayers().forEach(hideWhileEmpty);
  mounted?.on('add', () => hideWhileEmpty(mounted.getLayers().at(-1)!));
}

/** Without a GPU, the browser copies and blends every canvas in every frame, blank or not. */
function hideWhileEmpty(layer: Konva.Layer): void {
  const { style } = layer.getNativeCanvasElement();
  layer.on('draw', () => (style.display = layer.hasChildren() ? 'block' : 'none'));
}

/** Konva reads the density once, but a window can be moved to another screen. Returns a function that stops this. */
export function followPixelRatio(): () => void {
  const listening = new AbortController();
  function adapt(): void {
    usePixelRatio.setState(devicePixelRatio, true);
    for (const layer of stage?.getLayers() ?? []) {
      layer.getCanvas().setPixelRatio(devicePixelRatio);
      layer.batchDraw();
    }
    const density = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    density.addEventListener('change', adapt, { once: true, signal: listening.signal });
  }
  adapt();
  return () => listening.abort();
}

/** The image as it lies in the view, with `pixelRatio` pixels for each one on the screen. */
export function imageInView(pixelRatio: number): HTMLCanvasElement | undefined {
  return stage?.getLayers()[0].toCanvas({ x: 0, y: 0, ...stage.size(), pixelRatio });
}
