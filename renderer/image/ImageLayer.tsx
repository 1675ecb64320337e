import type Konva from 'konva';
import { useEffect } from 'react';
import { Layer, Shape } from 'react-konva';
import { type Affine, compose } from '../../core/images/affine.ts';
import { useViewport } from '../canvas/viewport.ts';
import { scaleY, toScreen, type View } from '../canvas/view.ts';
import { drawPyramid } from './draw-pyramid.ts';
import { followImage } from './load.ts';
import { useImage } from './store.ts';

function imageToScreen([a, b, c, d, x, y]: Affine, view: View): Affine {
  const origin = toScreen(view, { x, y });
  return [a * view.scale, b * scaleY(view), c * view.scale, d * scaleY(view), origin.x, origin.y];
}

/** Loads the document's image and draws it under the regions. */
export function ImageLayer() {
  useEffect(() => followImage(), []);
  const image = useImage();
  const view = useViewport();

  function draw({ _context: context }: Konva.Context): void {
    // Read afresh: a pyramid is freed as soon as the store lets go of it, which may be before React renders again.
    const { pyramid, transform } = useImage.getState();
    if (!pyramid || !transform) return;
    const { a, b, c, d, e, f } = context.getTransform();
    drawPyramid(context, pyramid, compose([a, b, c, d, e, f], imageToScreen(transform, view)));
  }

  return <Layer listening={false}>{image.pyramid && <Shape sceneFunc={draw} />}</Layer>;
}
