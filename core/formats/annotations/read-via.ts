import type { Attribute } from '../../document/configuration.ts';
import { openRing } from '../../geometry/ring.ts';
import type { Polygon } from '../../geometry/types.ts';
import { chooseImage } from '../common/choose.ts';
import type { Collector } from '../common/collector.ts';
import { imageLink } from '../common/image-link.ts';
import { isObject, listOf, numberOf, objectOf, textOf, type Json, type JsonObject } from '../common/json-text.ts';
import { portablePath } from '../paths.ts';
import { describe, keyLike } from '../common/properties.ts';
import { ellipse, rectangle } from './shapes.ts';
import type { ReadResult } from '../types.ts';
import { quoted } from '../wording.ts';

/** VIA has no fixed key for the label. These are tried in turn, and then the first attribute that holds text. */
const LABEL_KEYS = ['label', 'class', 'category', 'type', 'object'];

/** Reads an export or a project, of VIA 1 or 2. */
export function readVia(json: Json, collector: Collector): ReadResult {
  const top = objectOf(json);
  const images = Object.entries(top._via_img_metadata ?? json ?? {}).map(([id, value]) => {
    const entry = objectOf(value);
    // A list in VIA 2, and an object keyed by number in VIA 1.
    const regions = isObject(entry.regions) ? Object.values(entry.regions) : listOf(entry.regions);
    return { entry, id, name: textOf(entry.filename), shapes: regions.length, regions: regions.map(objectOf) };
  });
  const { entry, name: file, regions } = chooseImage(images, collector);
  const labelKey = labelKeyOf(regions.map((region) => objectOf(region.region_attributes)));
  regions.forEach((region, index) => {
    const properties = objectOf(region.region_attributes);
    const { name: given, color, attributes } = describe(properties, collector, false);
    const name = labelKey === undefined || collector.options.nameField ? given : textOf(properties[labelKey]);
    const polygon = polygonOf(objectOf(region.shape_attributes), name, index, collector);
    if (polygon) collector.addRegion({ name, color, attributes: attributes.flatMap(ticked), geometry: [polygon] });
  });
  for (const [key, value] of Object.entries(objectOf(entry.file_attributes))) {
    if (value) collector.skip('image attribute', key);
  }
  const folder = portablePath(textOf(objectOf(objectOf(top._via_settings).core).default_filepath));
  const path = folder && file ? `${folder.replace(/\/$/, '')}/${file}` : file;
  return collector.finish('via', { yAxis: 'down', image: imageLink(path, null, null, entry.base64_img_data) });
}

/** Undefined where the regions have a `name`, or nothing that could serve as one. */
function labelKeyOf(all: readonly JsonObject[]): string | undefined {
  const filled: JsonObject = Object.fromEntries(
    all.flatMap((properties) => Object.entries(properties).filter(([, value]) => textOf(value))),
  );
  if (keyLike(filled, 'name') !== undefined) return undefined;
  const likely = LABEL_KEYS.map((wanted) => keyLike(filled, wanted)).find((key) => key !== undefined);
  return likely ?? Object.keys(filled)[0];
}

/** A group of checkboxes, `{"blurred": true}`, becomes an attribute for each box, which a query can test. */
function ticked({ name, value }: Attribute): Attribute[] {
  const boxes = isObject(value) ? Object.entries(value) : undefined;
  if (!boxes?.every(([, isTicked]) => typeof isTicked === 'boolean')) return [{ name, value }];
  return boxes.map(([box, isTicked]) => ({ name: `${name}_${box}`, value: isTicked === true }));
}

function polygonOf(shape: JsonObject, name: string, index: number, collector: Collector): Polygon | undefined {
  const type = textOf(shape.name).trim().toLowerCase();
  const fail = (reason: string) => collector.fail(`Region ${index + 1} (${type}) ${reason}.`);
  const number = (key: string) =>
    Number.isNaN(numberOf(shape[key])) ? fail(`has no number ${key}`) : numberOf(shape[key]);
  const points = () => {
    const [xs, ys] = [shape.all_points_x, shape.all_points_y].map((list) => listOf(list).map(numberOf));
    if (xs.length !== ys.length) fail(`has ${xs.length} x and ${ys.length} y coordinates`);
    return xs.flatMap((x, i) => [x, ys[i]]);
  };
  if (type === 'polygon') return [openRing(points())];
  if (type === 'circle') return ellipse(number('cx'), number('cy'), number('r'), number('r'));
  if (type === 'ellipse')
    return ellipse(
      number('cx'),
      number('cy'),
      number('rx'),
      number('ry'),
      shape.theta === undefined ? 0 : number('theta'),
    );
  if (type === 'rect') {
    return rectangle(number('x'), number('y'), number('x') + number('width'), number('y') + number('height'));
  }
  if (type === 'polyline') collector.addLines([points()], name);
  else collector.skip(type === 'point' ? type : `${quoted(type)} shape`, name);
  return undefined;
}
