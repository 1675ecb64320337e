import { openRing } from '../../geometry/ring.ts';
import type { Geometry, Polygon } from '../../geometry/types.ts';
import { chooseImage } from '../common/choose.ts';
import type { Collector } from '../common/collector.ts';
import { imageLink } from '../common/image-link.ts';
import {
  isArray,
  isObject,
  listOf,
  numberOf,
  objectOf,
  textOf,
  type Json,
  type JsonObject,
} from '../common/json-text.ts';
import { outlineSpans } from '../mask-outlines.ts';
import { attributesOf, colorOf, ownFields } from '../common/properties.ts';
import { typedText } from '../common/typed-text.ts';
import { expandRuns, spansOfRuns, transposed } from './rle.ts';
import { rectangle } from './shapes.ts';
import type { ReadResult } from '../types.ts';
import { quoted } from '../wording.ts';

const MAPPED = [
  'id',
  'image_id',
  'category_id',
  'segmentation',
  'area',
  'bbox',
  'keypoints',
  'num_keypoints',
  'attributes',
  'cardirect',
];

/** Reads a data set, or a result file, which is its list of annotations alone. */
export function readCoco(json: Json, collector: Collector): ReadResult {
  const top = objectOf(json);
  const image = chooseImage(imagesOf(listOf(top.images), listOf(top.annotations ?? json)), collector);
  const categories = new Map(
    listOf(top.categories)
      .map(objectOf)
      .map((category) => [textOf(category.id), category]),
  );
  for (const annotation of image.annotations) {
    if (annotation.segments_info) {
      collector.fail(
        `Panoptic COCO keeps its outlines in images such as ${quoted(textOf(annotation.file_name))}, not in this file.`,
      );
    }
    const id = textOf(annotation.id);
    const category = categories.get(textOf(annotation.category_id)) ?? {};
    const name = textOf(category.name ?? annotation.category_id);
    const geometry = geometryOf(annotation, `annotation ${quoted(id || name)}`, collector);
    if (listOf(annotation.keypoints).length > 0) collector.skip('keypoint list', name);
    if (!geometry) {
      collector.skip('shapeless annotation', name || id);
      continue;
    }
    const iscrowd = typeof annotation.iscrowd === 'string' ? typedText(annotation.iscrowd) : annotation.iscrowd;
    const attributes = [
      ...attributesOf({ supercategory: category.supercategory || undefined }, collector),
      ...attributesOf({ ...annotation, iscrowd }, collector, MAPPED),
      ...attributesOf(objectOf(annotation.attributes), collector),
    ];
    collector.addRegion({ id, name, color: colorOf(category.color), attributes, ...ownFields(annotation), geometry });
  }
  const { file_name, width, height } = image.entry;
  return collector.finish('coco', { yAxis: 'down', image: imageLink(file_name, width, height) });
}

/** The listed images, then any that only annotations refer to. */
function imagesOf(images: readonly Json[], annotations: readonly Json[]) {
  const entries = images.map(objectOf);
  const byId = new Map<string, JsonObject[]>(entries.map((entry) => [textOf(entry.id), []]));
  for (const annotation of annotations.map(objectOf)) {
    const id = textOf(annotation.image_id ?? (images.length === 1 ? entries[0].id : undefined));
    if (!byId.has(id)) {
      byId.set(id, []);
      entries.push({ id });
    }
    byId.get(id)!.push(annotation);
  }
  return entries.map((entry) => {
    const id = textOf(entry.id);
    const own = byId.get(id)!;
    return { entry, id, name: textOf(entry.file_name) || id, shapes: own.length, annotations: own };
  });
}

function geometryOf({ segmentation, bbox }: JsonObject, what: string, collector: Collector): Geometry | undefined {
  if (isObject(segmentation)) {
    const { counts, size } = segmentation;
    const runs = typeof counts === 'string' ? expandRuns(counts) : listOf(counts).map(numberOf);
    const [height, width] = listOf(size).map(numberOf);
    return transposed(outlineSpans(spansOfRuns(runs, height, width, what, collector)));
  }
  const coordinates = (list: Json) => {
    const numbers = isArray(list) ? list.flat().map(numberOf) : [NaN];
    if (numbers.length % 2 === 0 && !numbers.some(Number.isNaN)) return numbers;
    return collector.fail(`The outline of ${what} is not a list of x, y pairs.`);
  };
  const listed = listOf(segmentation);
  const parts = (listed.some(isArray) ? listed : [listed]).map(coordinates).filter((part) => part.length > 0);
  // As in pycocotools, four numbers alone are a box.
  if (parts.length === 1 && parts[0].length === 4) return [box(parts[0])];
  if (parts.length > 0) return parts.map((part) => [openRing(part)]);
  return listOf(bbox).length === 4 ? [box(coordinates(bbox!))] : undefined;
}

function box([x, y, width, height]: readonly number[]): Polygon {
  return rectangle(x, y, x + width, y + height);
}
