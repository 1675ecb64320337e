import type { Configuration } from '../document/configuration.ts';
import { boxesMeet, boxOf } from '../geometry/box.ts';
import type { Box } from '../geometry/types.ts';
import { type Affine, compose, invert, transformBox } from './affine.ts';
import { frameOf, type Georeference } from './georeference.ts';
import type { ImageHeader } from './header.ts';
import { turnedSize, uprightToStored } from './orientation.ts';

interface Placement {
  /** From the stored pixels to the document's coordinates. */
  readonly transform: Affine;
  readonly box: Box;
  readonly warning?: string;
}

/**
 * Where an image lies in a document. A georeferenced image can be annotated in map coordinates or in pixels, and no
 * format says which: the regions decide by where they lie, and failing that the direction of the y axis.
 */
export function placeImage(header: ImageHeader, georeference: Georeference | undefined, on: Configuration): Placement {
  const inPixels = placeInPixels(header, on);
  if (!georeference) return inPixels;
  const onMap = placed(header, georeference.transform);
  const regionsOn = ({ box }: Placement) => on.regions.filter(({ geometry }) => boxesMeet(box, boxOf(geometry))).length;
  const lead = regionsOn(onMap) - regionsOn(inPixels);
  return lead > 0 || (lead === 0 && frameOf(georeference).yAxis === on.yAxis) ? onMap : inPixels;
}

function placed(header: ImageHeader, transform: Affine): Placement {
  const { width, height } = turnedSize(header, header.orientation);
  return { transform, box: transformBox(transform, { minX: 0, minY: 0, maxX: width, maxY: height }) };
}

function placeInPixels(header: ImageHeader, { image, yAxis }: Configuration): Placement {
  const { width = header.width, height = header.height } = image;
  const place = (orientation: number, scaleX = 1, scaleY = 1) => {
    const shown = turnedSize(turnedSize(header, header.orientation), orientation);
    const frame: Affine =
      yAxis === 'down' ? [scaleX, 0, 0, scaleY, 0, 0] : [scaleX, 0, 0, -scaleY, 0, shown.height * scaleY];
    return placed(header, compose(frame, invert(uprightToStored(shown, orientation))));
  };
  if ((width === header.width && height === header.height) || !(width > 0 && height > 0)) {
    return place(header.orientation);
  }

  const differs = `The image is ${header.width} × ${header.height} pixels, but the document expects ${width} × ${height}.`;
  if (header.orientation >= 5 && width === header.height && height === header.width) {
    return { ...place(1), warning: `${differs} It is shown without its EXIF rotation, which fits.` };
  }
  const [scaleX, scaleY] = [width / header.width, height / header.height];
  return Math.abs(scaleX / scaleY - 1) < 0.01
    ? { ...place(header.orientation, scaleX, scaleY), warning: `${differs} It is scaled to fit.` }
    : { ...place(header.orientation), warning: `${differs} The regions may not line up with it.` };
}
