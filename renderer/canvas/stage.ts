import type Konva from 'konva';

let stage: Konva.Stage | null = null;

export function setStage(mounted: Konva.Stage | null): void {
  stage = mounted;
}

/** The image as it lies in the view, with `pixelRatio` pixels for each one on the screen. */
export function imageInView(pixelRatio: number): HTMLCanvasElement | undefined {
  return stage?.getLayers()[0].toCanvas({ x: 0, y: 0, ...stage.size(), pixelRatio });
}
