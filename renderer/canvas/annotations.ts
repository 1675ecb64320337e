import { regionById } from '../../core/document/configuration.ts';
import { EMPTY_BOX } from '../../core/geometry/box.ts';
import type { Box } from '../../core/geometry/types.ts';
import { textWidth } from './draw-marks.ts';
import type { Ink } from './ink.ts';
import { labelMarks } from './label-marks.ts';
import { type Label, layOutLabels, LEAST_HEIGHT } from './labels.ts';
import { type Legend, legendMarks, legendSize } from './legend-card.ts';
import { legendOf } from './legend.ts';
import { boxAround, type Mark } from './marks.ts';
import { attended, hatching, primaryTint, type Scene, sceneTiling } from './scene.ts';
import { screenRings } from './screen-rings.ts';
import { regionsIn } from './shapes.ts';
import { tileMarks, type TileMarks, type Tiling } from './tiles.ts';
import { type View, visibleBox } from './view.ts';

const LEGEND_INSET = 10;
/** In pixels. A lower region is a speck, which a name may cover. */
const LEAST_SHOWN = 3;

/** In pixels. Of a smaller map than this, the full legend of a tint would hide too much. */
const ROOMY = { width: 640, height: 500 };

/** Short of room, it leaves the naming of the pair to the Pair panel. */
function legendIn(scene: Scene, view: View, ink: Ink): Legend {
  if (!scene.tint || (view.width >= ROOMY.width && view.height >= ROOMY.height)) return legendOf(scene, ink);
  return { ...legendOf({ ...scene, primary: undefined, reference: undefined }, ink), compact: true };
}

export function legendBox(scene: Scene, view: View, ink: Ink): Box {
  if (scene.forPaper) return EMPTY_BOX;
  const { width, height } = legendSize(legendIn(scene, view, ink)) ?? { width: 0, height: 0 };
  const maxY = Math.floor(view.height) - LEGEND_INSET;
  return { minX: LEGEND_INSET, minY: maxY - height, maxX: LEGEND_INSET + width, maxY };
}

function barsBox({ bars: { width, height }, forPaper }: Scene, view: View): Box {
  return forPaper || width === 0 ? EMPTY_BOX : boxAround({ x: view.width / 2, y: height / 2 }, width, height);
}

export function sceneLegend(scene: Scene, view: View, ink: Ink): Mark[] {
  const { minX, minY } = legendBox(scene, view, ink);
  return legendMarks(legendIn(scene, view, ink), { x: minX, y: minY }, ink);
}

function sceneTiles(
  scene: Scene,
  tiling: Tiling | undefined,
  view: View,
  ink: Ink,
  handles: readonly Box[],
): TileMarks {
  const obstacles = [legendBox(scene, view, ink), barsBox(scene, view)];
  if (!tiling) return { under: [], over: [], taken: obstacles };
  return tileMarks(tiling, view, { ink, tint: primaryTint(scene, ink), obstacles, handles });
}

/** The regions' names, clear of the tiles' text, the legend and the bars. Under a tint they spell out the direction too. */
export function sceneLabels(scene: Scene, view: View, ink: Ink, handles: readonly Box[] = []): Label[] {
  if (!scene.names) return [];
  const { configuration } = scene;
  const insisted = attended(scene);
  const regions = new Set([
    ...regionsIn(configuration, visibleBox(view), LEAST_HEIGHT / view.scale),
    ...[...insisted].flatMap((id) => regionById(configuration, id) ?? []).filter(({ hidden }) => !hidden),
  ]);
  return layOutLabels([...regions], {
    frame: configuration,
    view,
    insisted,
    shown: regionsIn(configuration, visibleBox(view), LEAST_SHOWN / view.scale),
    obstacles: sceneTiles(scene, sceneTiling(scene), view, ink, handles).taken,
    measure: textWidth,
    notes: scene.tint,
  });
}

/** All that is drawn between the regions and the legend, and belongs in a picture of the map. */
export function annotationMarks(
  scene: Scene,
  tiling: Tiling | undefined,
  labels: readonly Label[],
  view: View,
  ink: Ink,
  handles: readonly Box[] = [],
): Mark[] {
  const { under, over } = sceneTiles(scene, tiling, view, ink, handles);
  return [
    { kind: 'path', lines: screenRings(scene.covered ?? [], view), ...hatching(ink) },
    ...under,
    ...labelMarks(labels, view, ink),
    ...over,
  ];
}
