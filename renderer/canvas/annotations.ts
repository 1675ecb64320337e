import type { Box } from '../../core/geometry/types.ts';
import { textWidth } from './draw-marks.ts';
import type { Ink } from './ink.ts';
import { type Label, labelMarks, layOutLabels } from './labels.ts';
import { legendMarks, legendSize } from './legend.ts';
import type { Mark } from './marks.ts';
import { attended, coverageMarks, legendOf, type Scene } from './scene.ts';
import { regionsIn } from './shapes.ts';
import { tileMarks, type Tiling, tilingOf } from './tiles.ts';
import { type View, visibleBox } from './view.ts';

const LEGEND_INSET = 10;

function legendBox(scene: Scene, view: View, ink: Ink): Box {
  const { width, height } = legendSize(legendOf(scene, ink)) ?? { width: 0, height: 0 };
  const maxY = Math.floor(view.height) - LEGEND_INSET;
  return { minX: LEGEND_INSET, minY: maxY - height, maxX: LEGEND_INSET + width, maxY };
}

export function sceneTiling({ primary, reference, configuration }: Scene): Tiling | undefined {
  return reference && tilingOf(primary?.geometry, reference.geometry, configuration);
}

/** The regions' names, clear of the tiles' text and the legend. */
export function sceneLabels(scene: Scene, view: View, ink: Ink): Label[] {
  if (!scene.names) return [];
  const tiling = sceneTiling(scene);
  return layOutLabels(regionsIn(scene.configuration, visibleBox(view)), {
    frame: scene.configuration,
    view,
    insisted: attended(scene),
    obstacles: [legendBox(scene, view, ink), ...(tiling ? tileMarks(tiling, view, ink).taken : [])],
    measure: textWidth,
  });
}

/** All that is drawn over the regions and belongs in a picture of the map. */
export function annotationMarks(
  scene: Scene,
  tiling: Tiling | undefined,
  labels: readonly Label[],
  view: View,
  ink: Ink,
): Mark[] {
  const tiles = tiling && tileMarks(tiling, view, ink);
  const { minX, minY } = legendBox(scene, view, ink);
  return [
    ...coverageMarks(scene, view, ink),
    ...(tiles?.under ?? []),
    ...labelMarks(labels, view, ink),
    ...(tiles?.over ?? []),
    ...legendMarks(legendOf(scene, ink), { x: minX, y: minY }, ink),
  ];
}
