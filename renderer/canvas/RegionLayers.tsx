import { useMemo } from 'react';
import { Layer, Shape } from 'react-konva';
import { useShallow } from 'zustand/shallow';
import { useLiveGeometry, usePreview } from '../store/preview.ts';
import { annotationMarks, sceneLabels } from './annotations.ts';
import { type Figure, figureMarks, figuresOf } from './figures.ts';
import type { Ink } from './ink.ts';
import { MarksNode } from './MarksNode.tsx';
import { RegionPainter } from './region-painter.ts';
import type { Scene } from './scene.ts';
import { tilingOf } from './tiles.ts';
import { useSettledView, useViewport } from './viewport.ts';

interface Props {
  readonly scene: Scene;
  readonly ink: Ink;
}

/** The regions at rest in one layer, and in another what is being dragged and what is said about them. */
export function RegionLayers({ scene, ink }: Props) {
  const { configuration, overImage, filled, selected, highlighted, tint } = scene;
  const figures = useMemo(
    () => figuresOf(configuration, { ink, overImage, filled, selected, highlighted, tint }),
    [configuration, ink, overImage, filled, selected, highlighted, tint],
  );
  const draggedIds = usePreview(useShallow(({ geometries }) => new Set(geometries.keys())));
  const resting = useMemo(() => figures.filter(({ id }) => !draggedIds.has(id)), [figures, draggedIds]);
  const dragged = useMemo(() => figures.filter(({ id }) => draggedIds.has(id)), [figures, draggedIds]);
  return (
    <>
      <RestingLayer figures={resting} scene={scene} />
      <Layer listening={false}>
        <DraggedFigures figures={dragged} scene={scene} />
        <Annotations scene={scene} ink={ink} draggedIds={draggedIds} />
      </Layer>
    </>
  );
}

function RestingLayer({ figures, scene }: { figures: readonly Figure[]; scene: Scene }) {
  const { yAxis, geographic } = scene.configuration;
  const painter = useMemo(() => new RegionPainter({ yAxis, geographic }), [yAxis, geographic]);
  const view = useViewport();
  const moving = useSettledView() !== view;
  return (
    <Layer listening={false}>
      <Shape
        sceneFunc={(context, shape) => {
          const final = painter.draw(context._context, figures, view, context.canvas.getPixelRatio(), moving);
          if (!final) shape.getLayer()?.batchDraw();
        }}
      />
    </Layer>
  );
}

function DraggedFigures({ figures, scene }: { figures: readonly Figure[]; scene: Scene }) {
  const view = useViewport();
  const { geometries } = usePreview();
  const marks = figures.flatMap((figure) => {
    const geometry = geometries.get(figure.id) ?? figure.geometry;
    return figureMarks({ ...figure, geometry }, scene.configuration, view);
  });
  return <MarksNode marks={marks} />;
}

function Annotations({ scene, ink, draggedIds }: Props & { draggedIds: ReadonlySet<string> }) {
  const view = useViewport();
  const settled = useSettledView();
  const { configuration } = scene;
  const primary = useLiveGeometry(scene.primary);
  const reference = useLiveGeometry(scene.reference);
  const tiling = useMemo(
    () => reference && tilingOf(primary, reference, configuration),
    [primary, reference, configuration],
  );
  const labels = useMemo(() => sceneLabels(scene, settled, ink), [scene, settled, ink]);
  const resting = labels.filter(({ id }) => !draggedIds.has(id));
  return <MarksNode marks={annotationMarks(scene, tiling, resting, view, ink)} />;
}
