import type { Configuration } from '../../document/configuration.ts';
import { boxOf, EMPTY_BOX, unionOfBoxes } from '../../geometry/box.ts';
import type { Box, Geometry } from '../../geometry/types.ts';
import { validRegion } from '../../geometry/valid-region.ts';

/** A map is scaled until its longer side is more than half this many pixels. */
const MAP_PIXELS = 4096;

function boxOfAll(geometries: readonly Geometry[]): Box {
  const box = geometries.map(boxOf).reduce(unionOfBoxes, EMPTY_BOX);
  return box.minX <= box.maxX ? box : { minX: 0, minY: 0, maxX: 1, maxY: 1 };
}

/** The document for a format in which y points down. A map is turned over, so that north stays at the top. */
export function inPixels(configuration: Configuration, format: string): { pixels: Configuration; warnings: string[] } {
  if (configuration.yAxis === 'down') return { pixels: configuration, warnings: [] };
  const { regions, geographic, image } = configuration;
  const geometries = regions.map(({ geometry }) => (geographic ? validRegion(geometry, configuration) : geometry));
  const { minX, minY, maxX, maxY } = boxOfAll(geometries);
  const side = Math.max(maxX - minX, maxY - minY);
  const scale = side > 1e-100 ? 2 ** Math.floor(Math.log2(MAP_PIXELS / side)) : 1;
  const convert = (value: number, i: number) => (i % 2 === 0 ? value - minX : maxY - value) * scale;
  const converted = regions.map((region, i) => ({
    ...region,
    geometry: geometries[i].map((polygon) => polygon.map((ring) => ring.map(convert))),
  }));
  const warnings = [
    `${format} is in pixels with y down, so the map was converted: x becomes (x - ${minX}) * ${scale}, and y becomes (${maxY} - y) * ${scale}.`.replace(
      '- -',
      '+ ',
    ),
    ...(image.file || image.data ? ['The image was left out, because the converted regions no longer lie on it.'] : []),
  ];
  return { pixels: { ...configuration, yAxis: 'down', geographic: false, image: {}, regions: converted }, warnings };
}

/** The size of the image, or else the least that holds the regions. */
export function sizeInPixels({ image, regions }: Configuration): { width: number; height: number } {
  const { maxX, maxY } = boxOfAll(regions.map(({ geometry }) => geometry));
  return { width: Math.max(1, Math.ceil(image.width ?? maxX)), height: Math.max(1, Math.ceil(image.height ?? maxY)) };
}
