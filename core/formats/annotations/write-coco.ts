import { parseColor } from '../../document/color.ts';
import { labelOf, type Attribute, type Configuration, type Region } from '../../document/configuration.ts';
import { boxOf } from '../../geometry/box.ts';
import { areaOf } from '../../geometry/ring.ts';
import type { Geometry } from '../../geometry/types.ts';
import { validRegion } from '../../geometry/valid-region.ts';
import { findProblems } from '../../geometry/validity.ts';
import { checkLimit } from '../../limits.ts';
import { AttributeKeys, lossWarnings, regionsWarning, regionsWithArea } from '../common/export-notes.ts';
import { jsonLines } from '../common/json-text.ts';
import { outlineSpans } from '../mask-outlines.ts';
import { inPixels, sizeInPixels } from './pixels.ts';
import { rasterize } from '../rasterize.ts';
import { compressRuns, runsOfSpans, transposed } from './rle.ts';
import type { WriteResult } from '../types.ts';

const IMAGE_ID = 1;

interface Size {
  readonly width: number;
  readonly height: number;
}

function attributeOf({ attributes }: Region, key: string) {
  return attributes.find(({ name }) => name === key)?.value;
}

/** COCO's polygons have no holes, and its crowds are always masks. */
function needsMask(region: Region): boolean {
  return attributeOf(region, 'iscrowd') === 1 || validRegion(region.geometry).some((polygon) => polygon.length > 1);
}

/** Whether a mask of the image holds the region exactly. */
function followsPixels({ geometry }: Region, { width, height }: Size): boolean {
  const fits = (value: number, size: number) => Number.isInteger(value) && value >= 0 && value <= size;
  return validRegion(geometry)
    .flat()
    .every((ring) =>
      ring.every((value, i) => {
        const next = (i + 2) % ring.length;
        return i % 2 === 1
          ? fits(value, height)
          : fits(value, width) && (value === ring[next] || ring[i + 1] === ring[next + 1]);
      }),
    );
}

/** A data set of one image, with a category for each name. */
export function writeCoco(configuration: Configuration): WriteResult {
  const { pixels, warnings } = inPixels(configuration, 'COCO');
  const regions = regionsWithArea(pixels.regions, warnings);
  const size = sizeInPixels(pixels);
  if (regions.some(needsMask)) {
    checkLimit('maskPixels', size.width * size.height);
    checkLimit('imageSide', Math.max(size.width, size.height));
  }
  const keys = new AttributeKeys(regions, []);
  const categories = categoriesOf(regions);
  warnings.push(
    ...keys.warnings,
    ...regionsWarning(
      regions,
      (region) => needsMask(region) && !followsPixels(region, size),
      (count) => `Holes and crowds are masks in COCO, so the outline was rounded to the image's pixels in ${count}`,
    ),
    ...regionsWarning(
      regions,
      ({ geometry }) => findProblems(geometry).length > 0,
      (count) => `The outline was repaired for COCO in ${count}`,
    ),
    ...lossWarnings(pixels, 'COCO', ['embedded image', 'queries']),
  );
  function* annotations(): Generator<string> {
    const keepsIds = regions.every(({ id }) => /^(0|[1-9]\d{0,14})$/.test(id));
    for (const [index, region] of regions.entries()) {
      const category = categories.get(labelOf(region))!;
      const head = { id: keepsIds ? Number(region.id) : index + 1, image_id: IMAGE_ID, category_id: category.id };
      yield JSON.stringify({ ...head, ...shapeOf(region, size), ...descriptionOf(region, keys.of(region), category) });
    }
  }
  function* chunks(): Generator<string> {
    const images = [{ id: IMAGE_ID, file_name: pixels.image.file ?? '', ...size }];
    const head = { info: { description: pixels.name }, licenses: [], images, categories: [...categories.values()] };
    yield `${JSON.stringify(head).slice(0, -1)},"annotations":[`;
    yield* jsonLines(annotations());
    yield ']}\n';
  }
  return { chunks: chunks(), warnings };
}

interface Category {
  readonly id: number;
  readonly name: string;
  readonly supercategory: string;
  readonly color?: readonly number[];
}

function categoriesOf(regions: readonly Region[]): Map<string, Category> {
  const categories = new Map<string, Category>();
  for (const region of regions) {
    const name = labelOf(region);
    const parent = attributeOf(region, 'supercategory');
    const supercategory = typeof parent === 'string' ? parent : '';
    const known = categories.get(name);
    if (!known) categories.set(name, { id: categories.size + 1, name, supercategory, color: parseColor(region.color) });
    else if (known.supercategory !== supercategory) categories.set(name, { ...known, supercategory: '' });
  }
  return categories;
}

function measuresOf(valid: Geometry) {
  const { minX, minY, maxX, maxY } = boxOf(valid);
  return {
    area: Math.abs(areaOf(valid)),
    bbox: valid.length > 0 ? [minX, minY, maxX - minX, maxY - minY] : [0, 0, 0, 0],
  };
}

function shapeOf(region: Region, { width, height }: Size) {
  const valid = validRegion(region.geometry);
  if (!needsMask(region)) {
    const polygons = findProblems(region.geometry).length > 0 ? valid : region.geometry;
    return { segmentation: polygons.flat(), ...measuresOf(valid) };
  }
  const spans = rasterize(transposed(valid), height, width);
  const segmentation = { size: [height, width], counts: compressRuns(runsOfSpans(spans, height, width)) };
  return { segmentation, ...measuresOf(transposed(outlineSpans(spans))) };
}

function descriptionOf(region: Region, attributes: readonly Attribute[], category: Category) {
  const { id, name, color, hidden, locked } = region;
  const isElsewhere = ({ name, value }: Attribute) =>
    name === 'iscrowd'
      ? value === 0 || value === 1
      : name === 'supercategory' && value !== '' && value === category.supercategory;
  return {
    iscrowd: attributeOf(region, 'iscrowd') === 1 ? 1 : 0,
    attributes: Object.fromEntries(
      attributes.filter((attribute) => !isElsewhere(attribute)).map(({ name, value }) => [name, value]),
    ),
    cardirect: { id, name: name ? undefined : '', color, hidden, locked },
  };
}
