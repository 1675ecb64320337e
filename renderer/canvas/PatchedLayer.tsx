import type Konva from 'konva';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import { Layer } from 'react-konva';
import type { Box } from '../../core/geometry/types.ts';
import { damageBetween, marksWithin } from './damage.ts';
import { textWidth } from './draw-marks.ts';
import type { Mark } from './marks.ts';

/** What each layer is redrawing at this moment, if not everything. */
const patches = new WeakMap<Konva.Node, Box>();

export function marksToDraw(marks: readonly Mark[], shape: Konva.Shape): readonly Mark[] {
  const patch = patches.get(shape.getLayer()!);
  return patch ? marksWithin(marks, patch, textWidth) : marks;
}

/**
 * A layer of `MarksNode`s. While `patching`, it redraws only where their marks have changed, and the browser blends only
 * that part. A clip changes a little how edges are smoothed, so this is for the frames of a gesture.
 */
export function PatchedLayer({ patching, children }: { patching: boolean; children: ReactNode }) {
  const ref = useRef<Konva.Layer>(null);
  useLayoutEffect(() => (patching ? drawInPatches(ref.current!) : undefined), [patching]);
  return (
    <Layer ref={ref} listening={false}>
      {children}
    </Layer>
  );
}

/** Returns a function that stops this. */
function drawInPatches(layer: Konva.Layer): () => void {
  const canvas = layer.getCanvas();
  const context = canvas.getContext()._context;
  let drawn: { marks: readonly Mark[]; size: string } | undefined;

  layer.on('beforeDraw.patches', () => {
    const marks = layer.find('Shape').flatMap((shape): readonly Mark[] => shape.getAttr('marks'));
    // A canvas loses its picture when it is resized.
    const size = [canvas.width, canvas.height, canvas.pixelRatio].join();
    context.save();
    if (drawn?.size === size) {
      const patch = onWholePixels(damageBetween(drawn.marks, marks, textWidth), canvas);
      patches.set(layer, patch);
      context.beginPath();
      context.rect(patch.minX, patch.minY, patch.maxX - patch.minX, patch.maxY - patch.minY);
      context.clip();
    }
    drawn = { marks, size };
  });
  layer.on('draw.patches', () => {
    patches.delete(layer);
    context.restore();
  });
  return () => void layer.off('.patches').batchDraw();
}

/** Of the device, or the edge of a patch would show as a seam. */
function onWholePixels({ minX, minY, maxX, maxY }: Box, canvas: ReturnType<Konva.Layer['getCanvas']>): Box {
  const { width, height, pixelRatio } = canvas;
  const snap = (value: number, limit: number) =>
    Math.min(Math.max(Math.round(value * pixelRatio), 0), limit) / pixelRatio;
  if (minX > maxX) return { minX: 0, minY: 0, maxX: 0, maxY: 0 };
  return { minX: snap(minX, width), minY: snap(minY, height), maxX: snap(maxX, width), maxY: snap(maxY, height) };
}
