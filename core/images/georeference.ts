import type { Frame } from '../geometry/types.ts';
import { InputError } from '../errors.ts';
import { type Affine, compose, determinant, invert } from './affine.ts';
import type { TiffTags } from './tiff-tags.ts';

/** Ties an image to a map. Plain data, so it can cross to a page or a worker. */
export interface Georeference {
  /** From the stored pixels, with (0, 0) at the outer corner of the first one, to map coordinates. */
  readonly transform: Affine;
  /** The file says that these are longitude and latitude. */
  readonly geographic: boolean;
}

const CORNER_TO_CENTRE: Affine = [1, 0, 0, 1, -0.5, -0.5];

const DECIMAL = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;

const TAGS = { pixelScale: 33550, tiePoints: 33922, transformation: 34264, geoKeys: 34735 };
const GEO_KEYS = { modelType: 1024, rasterType: 1025 };
const GEOGRAPHIC_MODEL = 2;
const PIXEL_IS_POINT = 2;

function isUsable(transform: Affine): boolean {
  return [...transform, ...invert(transform)].every(Number.isFinite);
}

/** The frame of a new document over an image. */
export function frameOf(georeference: Georeference | undefined): Required<Frame> {
  if (!georeference) return { yAxis: 'down', geographic: false };
  return { yAxis: determinant(georeference.transform) < 0 ? 'up' : 'down', geographic: georeference.geographic };
}

/** The paths at which an image's world file may lie, most usual first: map.pgw, map.pngw, map.wld. */
export function worldFilePaths(imagePath: string): string[] {
  const extension = /\.([^./\\]+)$/.exec(imagePath)?.[1] ?? '';
  const stem = extension ? imagePath.slice(0, -extension.length - 1) : imagePath;
  const endings = extension ? [`${extension[0]}${extension.at(-1)}w`, `${extension}w`, 'wld'] : ['wld'];
  return endings.flatMap((ending) => [`${stem}.${ending.toLowerCase()}`, `${stem}.${ending.toUpperCase()}`]);
}

export function readWorldFile(text: string, file: string): Georeference {
  const lines = text
    .split(/\r\n?|\n/)
    .flatMap((words, i) => (words.trim() ? [{ words: words.trim(), line: i + 1 }] : []));
  // With a line for each number, a space within one is a thousands separator or a remark, and not the next number.
  const fields =
    lines.length >= 6
      ? lines
      : lines.flatMap(({ words, line }) => words.split(/\s+/).map((words) => ({ words, line })));
  const numbers = fields.slice(0, 6).map(({ words, line }) => {
    const spelled = words.replace(',', '.').replaceAll('−', '-').replace(/d/i, 'e');
    if (DECIMAL.test(spelled)) return Number(spelled);
    throw new InputError(`A world file holds six numbers, and "${words.slice(0, 40)}" is not one.`, { file, line });
  });
  if (numbers.length < 6) {
    throw new InputError(`A world file holds six numbers, and this one has ${numbers.length}.`, { file });
  }
  const [a, b, c, d, e, f] = numbers;
  // A world file locates the centre of the first pixel.
  const transform = compose([a, b, c, d, e, f], CORNER_TO_CENTRE);
  if (!isUsable(transform)) throw new InputError('The world file gives the pixels no size.', { file });
  return { transform, geographic: false };
}

export function geoTiffReference(tags: TiffTags): Georeference | undefined {
  const transform = modelTransform(tags);
  if (!transform || !isUsable(transform)) return undefined;
  const keys = tags(TAGS.geoKeys);
  const key = (id: number) => keys.find((_, i) => i > 4 && i % 4 === 3 && keys[i - 3] === id);
  return {
    transform: key(GEO_KEYS.rasterType) === PIXEL_IS_POINT ? compose(transform, CORNER_TO_CENTRE) : transform,
    geographic: key(GEO_KEYS.modelType) === GEOGRAPHIC_MODEL,
  };
}

function modelTransform(tags: TiffTags): Affine | undefined {
  const scale = tags(TAGS.pixelScale);
  const tie = tags(TAGS.tiePoints);
  if (scale.length >= 2 && tie.length >= 6) {
    return compose([scale[0], 0, 0, -scale[1], tie[3], tie[4]], [1, 0, 0, 1, -tie[0], -tie[1]]);
  }
  const matrix = tags(TAGS.transformation);
  return matrix.length === 16 ? [matrix[0], matrix[4], matrix[1], matrix[5], matrix[3], matrix[7]] : undefined;
}
