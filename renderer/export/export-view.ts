import { boxesMeet } from '../../core/geometry/box.ts';
import { annotationMarks, sceneLabels } from '../canvas/annotations.ts';
import { createContext, drawMarks } from '../canvas/draw-marks.ts';
import { figureMarks, figuresOf } from '../canvas/figures.ts';
import { LIGHT_INK, WHITE } from '../canvas/ink.ts';
import { legendMarks, legendSize } from '../canvas/legend-card.ts';
import { legendOf } from '../canvas/legend.ts';
import { currentScene, type Scene, sceneTiling } from '../canvas/scene.ts';
import { imageInView } from '../canvas/stage.ts';
import { visibleBox } from '../canvas/view.ts';
import { useViewport } from '../canvas/viewport.ts';
import { saveOutput } from '../files/save-output.ts';
import { type Picture, toSvg } from './svg.ts';

/** Enough for a full page at 300 dots per inch. */
const PIXEL_RATIO = 3;
/** Finer than the screen needs, in its pixels, since a figure is printed larger. */
const TOLERANCE = 0.15;
const GUTTER = 12;

/** The view for paper: light whatever the theme, and without the selection. */
function pictureOf(onScreen: Scene): Picture {
  const scene = { ...onScreen, selected: new Set<string>(), forPaper: true };
  const { configuration } = scene;
  const view = useViewport.getState();
  const visible = visibleBox(view);
  const ink = LIGHT_INK;
  const marks = [
    ...figuresOf(configuration, { ...scene, ink, hairline: 0.5 })
      .filter(({ extent }) => boxesMeet(extent, visible))
      .flatMap((figure) => figureMarks(figure, configuration, view, TOLERANCE)),
    ...annotationMarks(scene, sceneTiling(scene), sceneLabels(scene, view, ink), view, ink),
  ];
  const picture = { width: view.width, height: view.height, title: configuration.name || 'Map', marks };
  return withLegend(picture, scene);
}

function withLegend(map: Picture, scene: Scene): Picture {
  const legend = legendOf(scene, LIGHT_INK);
  const card = legendSize(legend);
  if (!card) return map;
  const width = map.width + card.width + 2 * GUTTER;
  const height = Math.max(map.height, card.height + 2 * GUTTER);
  // Outlines run on a little beyond the view.
  const margin = [map.width, 0, width, 0, width, height, 0, height, 0, map.height, map.width, map.height];
  const corner = { x: map.width + GUTTER, y: height - card.height - GUTTER };
  const marks = map.marks.concat(
    { kind: 'path', lines: [margin], fill: WHITE },
    legendMarks(legend, corner, LIGHT_INK),
  );
  return { ...map, width, height, marks };
}

async function pngOfView(): Promise<Uint8Array> {
  const scene = currentScene();
  const { width, height, marks } = pictureOf(scene);
  const context = createContext(width * PIXEL_RATIO, height * PIXEL_RATIO);
  context.scale(PIXEL_RATIO, PIXEL_RATIO);
  context.fillStyle = WHITE;
  context.fillRect(0, 0, width, height);
  const image = scene.overImage && imageInView(PIXEL_RATIO);
  if (image) context.drawImage(image, 0, 0, image.width / PIXEL_RATIO, image.height / PIXEL_RATIO);
  drawMarks(context, marks);
  const blob = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve, 'image/png'));
  if (!blob) throw new Error('The picture is too large to encode. Make the window smaller and try again.');
  return new Uint8Array(await blob.arrayBuffer());
}

function svgOfView(): string {
  const scene = currentScene();
  const { width, height } = useViewport.getState();
  const url = scene.overImage ? imageInView(2)?.toDataURL('image/png') : undefined;
  return toSvg(pictureOf(scene), url ? { url, width, height } : undefined);
}

// The suffix keeps the suggested name apart from that of the document's own image.
export const exportPng = () =>
  saveOutput({ title: 'Export view as PNG', suffix: '-view', extension: 'png', content: pngOfView });
export const exportSvg = () =>
  saveOutput({ title: 'Export view as SVG', suffix: '-view', extension: 'svg', content: svgOfView });
