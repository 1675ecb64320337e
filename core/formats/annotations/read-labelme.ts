import type { Attribute } from '../../document/configuration.ts';
import { openRing } from '../../geometry/ring.ts';
import type { Geometry } from '../../geometry/types.ts';
import { imageFormatOf } from '../../images/header.ts';
import type { Collector } from '../common/collector.ts';
import { Groups } from './groups.ts';
import { imageLink } from '../common/image-link.ts';
import { isArray, listOf, numberOf, objectOf, textOf, type JsonObject } from '../common/json-text.ts';
import { withoutKeyholes, type Keyhole } from './keyholes.ts';
import { outlineSpans, spansOfLabels } from '../mask-outlines.ts';
import { decodeLabels } from './png-labels.ts';
import { attributesOf, ownFields } from '../common/properties.ts';
import { typedText } from '../common/typed-text.ts';
import { flatten } from '../read-geojson.ts';
import { ellipse, moved, rectangle } from './shapes.ts';
import type { ReadResult } from '../types.ts';
import { quoted } from '../wording.ts';

const SHAPE_KEYS = ['label', 'points', 'shape_type', 'group_id', 'description', 'flags', 'mask', 'cardirect'];
/** Early versions stored how each shape was painted. */
const PAINT_KEYS = ['line_color', 'fill_color'];

export function readLabelMe(json: JsonObject, collector: Collector): ReadResult {
  const groups = new Groups(collector);
  listOf(json.shapes).forEach((item, index) => {
    const shape = objectOf(item);
    const name = textOf(shape.label);
    const what = `Shape ${index + 1} (${quoted(name)})`;
    const fail = (reason: string) => collector.fail(`${what} ${reason}.`);
    const points = flatten(isArray(shape.points) ? shape.points : fail('has no list of points'), fail);
    const type = textOf(shape.shape_type).trim().toLowerCase() || 'polygon';
    const add = (geometry: Geometry) =>
      groups.add(
        { name, attributes: shapeAttributes(shape, collector), ...ownFields(shape), geometry },
        textOf(shape.group_id),
      );
    const [x1, y1, x2, y2] = points;

    if (type === 'polygon' || type === 'oriented_rectangle' || (type === 'rectangle' && points.length === 8)) {
      add([withoutKeyholes(points, keyholesOf(shape)).map(openRing)]);
    } else if (type === 'line' || type === 'linestrip') collector.addLines([points], name);
    else if (type === 'point' || type === 'points') collector.skip('point', name);
    else if (!['rectangle', 'circle', 'mask'].includes(type)) collector.skip(`${quoted(type)} shape`, name);
    else if (points.length !== 4) collector.skip(`unfinished ${type}`, name);
    else if (type === 'rectangle') add([rectangle(x1, y1, x2, y2)]);
    else if (type === 'circle') add([ellipse(x1, y1, Math.hypot(x2 - x1, y2 - y1), Math.hypot(x2 - x1, y2 - y1))]);
    else
      add(maskOutline(textOf(shape.mask), Math.trunc(Math.min(x1, x2)), Math.trunc(Math.min(y1, y2)), what, collector));
  });
  groups.finish();
  for (const [flag, isSet] of Object.entries(objectOf(json.flags))) if (isSet) collector.skip('image flag', flag);
  const image = imageLink(json.imagePath, json.imageWidth, json.imageHeight, json.imageData);
  return collector.finish('labelme', { yAxis: 'down', image });
}

function shapeAttributes(shape: JsonObject, collector: Collector): Attribute[] {
  const group = typeof shape.group_id === 'string' ? typedText(shape.group_id) : shape.group_id;
  const own = objectOf(objectOf(shape.cardirect).attributes);
  // A `group_id` that could not serve as the group's number was written with the other attributes.
  const listed = {
    group_id: 'group_id' in own ? undefined : (group ?? undefined),
    description: shape.description || undefined,
  };
  return [
    ...attributesOf(listed, collector),
    ...attributesOf(objectOf(shape.flags), collector),
    ...attributesOf(shape, collector, [...SHAPE_KEYS, ...PAINT_KEYS]),
    ...attributesOf(own, collector),
  ];
}

function keyholesOf(shape: JsonObject): Keyhole[] {
  return listOf(objectOf(shape.cardirect).keyholes).map((pair) => [
    numberOf(listOf(pair)[0]),
    numberOf(listOf(pair)[1]),
  ]);
}

function fromBase64(text: string): Uint8Array {
  try {
    return Uint8Array.from(atob(text), (character) => character.charCodeAt(0));
  } catch {
    return new Uint8Array();
  }
}

function maskOutline(base64: string, left: number, top: number, what: string, collector: Collector): Geometry {
  const png = fromBase64(base64);
  if (imageFormatOf(png) !== 'png') collector.fail(`${what} has no mask, or one that is not a PNG in base64.`);
  const { labels, width, height } = decodeLabels(png, what, collector.place);
  collector.count('maskPixels', labels.length);
  const isSet = labels.map((label) => Math.sign(label));
  const spans = spansOfLabels(isSet, width, height, collector.place).get(1) ?? [];
  collector.count('maskRuns', spans.length / 3);
  return moved(outlineSpans(spans), left, top);
}
