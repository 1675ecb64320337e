import type Konva from 'konva';
import { useEffect } from 'react';
import { Layer, Shape } from 'react-konva';
import { compose } from '../../core/images/affine.ts';
import { useViewport } from '../canvas/viewport.ts';
import { drawPyramid, imageToScreen } from './draw-pyramid.ts';
import { followImage } from './load.ts';
import { useImage } from './store.ts';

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
