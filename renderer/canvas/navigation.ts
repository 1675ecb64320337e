import { type Region, regionById } from '../../core/document/configuration.ts';
import { boxOfLines, EMPTY_BOX, unionOfBoxes } from '../../core/geometry/box.ts';
import type { Box } from '../../core/geometry/types.ts';
import { useImage } from '../image/store.ts';
import { currentConfiguration, useDocument } from '../store/document.ts';
import { onZoomTo, type ZoomTarget } from '../store/view.ts';
import { useLinework } from '../tools/linework.ts';
import { extentOf } from './shapes.ts';
import { fitted, panned, type View, zoomed } from './view.ts';
import { moveView, setView, useViewport } from './viewport.ts';

const FIT_MARGIN = 16;
/** More room at the top, where a tool's options float. */
const HEADROOM = 34;
/** What an empty document shows. */
const BLANK_PAGE: Box = { minX: 0, minY: 0, maxX: 1000, maxY: 700 };

/** Whether the view is still the one that shows everything, and so should adapt to a late image or a resized window. */
let showsAll = true;

function extentOfAll(regions: readonly Region[]): Box {
  const frame = currentConfiguration();
  return regions.reduce((box, { geometry }) => unionOfBoxes(box, extentOf(geometry, frame)), EMPTY_BOX);
}

const isEmpty = (box: Box) => box.minX > box.maxX;

/** A missing image still tells where the regions belong, if the document has its size. */
function imageBox(): Box {
  const { image, yAxis } = currentConfiguration();
  const stated = yAxis === 'down' && image.width && image.height;
  return useImage.getState().box ?? (stated ? { minX: 0, minY: 0, maxX: image.width, maxY: image.height } : EMPTY_BOX);
}

export function zoomToFit(): void {
  const { regions, yAxis } = currentConfiguration();
  const shown = extentOfAll(regions.filter(({ hidden }) => !hidden));
  const box = [imageBox(), boxOfLines(useLinework.getState().lines)].reduce(unionOfBoxes, shown);
  const view = { ...useViewport.getState(), yAxis };
  const below = fitted({ ...view, height: view.height - HEADROOM }, isEmpty(box) ? BLANK_PAGE : box, FIT_MARGIN);
  setView(panned({ ...below, height: view.height }, 0, HEADROOM / 2));
  showsAll = true;
}

/** A step of the user's own panning or zooming. */
export function steer(view: View): void {
  showsAll = false;
  moveView(view);
}

export function zoomBy(factor: number): void {
  const view = useViewport.getState();
  steer(zoomed(view, factor, { x: view.width / 2, y: view.height / 2 }));
}

export function resizeView(width: number, height: number): void {
  const view = useViewport.getState();
  if (width === view.width && height === view.height) return;
  setView({ ...view, width, height });
  if (showsAll) zoomToFit();
}

function zoomToTarget(target: ZoomTarget): void {
  const view = useViewport.getState();
  const margin = Math.min(view.width, view.height) / 6;
  if (target.kind === 'point') {
    // Close enough to see a fault, far enough to recognise the region.
    const scale = target.within ? 4 * fitted(view, target.within, margin).scale : view.scale;
    setView({ ...view, center: target.point, scale });
  } else {
    const configuration = currentConfiguration();
    const box =
      target.kind === 'box' ? target.box : extentOfAll(target.ids.flatMap((id) => regionById(configuration, id) ?? []));
    if (isEmpty(box)) return;
    setView(fitted(view, box, margin));
  }
  showsAll = false;
}

/** Keeps the view on the open document until the returned function is called. */
export function followDocument(): () => void {
  zoomToFit();
  const stops = [
    onZoomTo(zoomToTarget),
    useImage.subscribe((image, before) => {
      if (image.box !== before.box && showsAll) zoomToFit();
    }),
    useDocument.subscribe(({ generation, configuration }, before) => {
      const view = useViewport.getState();
      if (generation !== before.generation) zoomToFit();
      else if (configuration.yAxis !== view.yAxis) setView({ ...view, yAxis: configuration.yAxis });
      // A blank page has no extent of its own, and must not jump to the first region drawn on it.
      else if (configuration !== before.configuration && !useImage.getState().box) showsAll = false;
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
