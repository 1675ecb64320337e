import type Konva from 'konva';
import { type ReactNode, useLayoutEffect, useMemo, useRef } from 'react';
import { Layer } from 'react-konva';
import { useShallow } from 'zustand/shallow';
import { regionById } from '../../core/document/configuration.ts';
import { useLiveRegion } from '../store/live-region.ts';
import { usePreview } from '../store/preview.ts';
import { useTheme } from '../store/theme.ts';
import { handleBoxes } from '../tools/grips.ts';
import { annotationMarks, sceneLabels, sceneLegend } from './annotations.ts';
import { BehindLegend } from './BehindLegend.tsx';
import { Hovered } from './Cues.tsx';
import { type Figure, figureMarks, figuresOf, liveFigureMarks } from './figures.ts';
import { DARK_INK, type Ink, LIGHT_INK } from './ink.ts';
import { carried } from './label-marks.ts';
import { MarksNode } from './MarksNode.tsx';
import { PatchedLayer } from './PatchedLayer.tsx';
import { lightFigures, RegionPainter } from './region-painter.ts';
import type { Scene } from './scene.ts';
import { usePixelRatio } from './stage.ts';
import { tilingOf } from './tiles.ts';
import { useSettledView, useViewport } from './viewport.ts';

interface Props {
  readonly scene: Scene;
  readonly ink: Ink;
}

/**
 * The regions at rest in one layer, in a second what is being dragged and what is said about them, and the children in
 * a third. During a drag the second is redrawn anyway, and takes the children too: each canvas costs a copy and a blend.
 */
export function RegionLayers({ scene, ink, children }: Props & { readonly children: ReactNode }) {
  const { configuration, overImage, filled, selected, highlighted, tint } = scene;
  const hairline = 1 / Math.max(1, usePixelRatio());
  const figures = useMemo(
    () => figuresOf(configuration, { ink, overImage, filled, selected, highlighted, tint, hairline }),
    [configuration, ink, overImage, filled, selected, highlighted, tint, hairline],
  );
  const draggedIds = usePreview(useShallow(({ geometries }) => new Set(geometries.keys())));
  const [resting, dragged] = useMemo(() => {
    if (draggedIds.size === 0) return [figures, []];
    return [false, true].map((wanted) => figures.filter(({ id }) => draggedIds.has(id) === wanted));
  }, [figures, draggedIds]);
  const overlays = (
    <BehindLegend scene={scene} ink={ink}>
      {children}
    </BehindLegend>
  );
  return (
    <>
      <RestingLayer figures={resting} scene={scene} />
      <PatchedLayer patching={dragged.length > 0}>
        <DraggedFigures figures={dragged} scene={scene} />
        <Hovered ink={ink} />
        <Annotations scene={scene} ink={ink} />
        {dragged.length > 0 && overlays}
      </PatchedLayer>
      <Layer listening={false}>{dragged.length === 0 && overlays}</Layer>
    </>
  );
}

function RestingLayer({ figures, scene }: { figures: readonly Figure[]; scene: Scene }) {
  const { yAxis, geographic } = scene.configuration;
  const painter = useMemo(() => new RegionPainter({ yAxis, geographic }), [yAxis, geographic]);
  const view = useViewport();
  const moving = useSettledView() !== view;
  const ratio = usePixelRatio();
  const layer = useRef<Konva.Layer>(null);
  const light = useMemo(() => lightFigures(figures, view), [figures, view]);

  // In the frame in which Konva draws the layer, so that the bitmap comes and goes without a flicker.
  useLayoutEffect(() => {
    let request = requestAnimationFrame(function paint() {
      if (light) return painter.hide();
      const final = painter.show(layer.current!.getNativeCanvasElement(), figures, view, ratio, moving);
      if (!final) request = requestAnimationFrame(paint);
    });
    return () => cancelAnimationFrame(request);
  }, [painter, light, figures, view, ratio, moving]);
  useLayoutEffect(() => () => painter.hide(), [painter]);

  return (
    <Layer ref={layer} listening={false}>
      <MarksNode marks={light?.flatMap((figure) => figureMarks(figure, scene.configuration, view)) ?? []} />
    </Layer>
  );
}

function DraggedFigures({ figures, scene }: { figures: readonly Figure[]; scene: Scene }) {
  const view = useViewport();
  const { geometries } = usePreview();
  const marks = figures.flatMap((figure) => {
    const geometry = geometries.get(figure.id) ?? figure.geometry;
    return liveFigureMarks({ ...figure, geometry }, scene.configuration, view);
  });
  return <MarksNode marks={marks} />;
}

function Annotations({ scene, ink }: Props) {
  const view = useViewport();
  const settled = useSettledView();
  const { configuration } = scene;
  const primary = useLiveRegion(scene.reference && scene.primary, configuration);
  const tiling = tilingOf(primary, useLiveRegion(scene.reference, configuration));
  const labels = useMemo(() => sceneLabels(scene, settled, ink, handleBoxes(settled)), [scene, settled, ink]);
  const { geometries } = usePreview();
  const following = labels.map((label) => {
    const live = geometries.get(label.id);
    return live ? carried(label, regionById(configuration, label.id)!.geometry, live) : label;
  });
  // The legend lies on a card of its own, so it follows the theme and not the ground. But the colours of a tint
  // are translucent, and match the map's only on a like ground.
  const { theme } = useTheme();
  const cardInk = scene.tint ? ink : theme === 'dark' ? DARK_INK : LIGHT_INK;
  return (
    <MarksNode
      marks={[
        ...annotationMarks(scene, tiling, following, view, ink, tiling && handleBoxes(view)),
        ...sceneLegend(scene, view, cardInk),
      ]}
    />
  );
}
