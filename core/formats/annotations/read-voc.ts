import type { Attribute } from '../../document/configuration.ts';
import type { Collector } from '../common/collector.ts';
import { imageLink } from '../common/image-link.ts';
import { rectangle } from './shapes.ts';
import { typedText } from '../common/typed-text.ts';
import type { ReadResult } from '../types.ts';
import type { XmlElement } from '../xml-text.ts';

interface Boxed {
  readonly name: string;
  readonly attributes: Attribute[];
  readonly corners: number[];
}

export function readVoc(root: XmlElement, collector: Collector): ReadResult {
  const objects = [...root.children('object')].flatMap((object) => boxesIn(object, [], collector));
  // The official files count pixels from 1 and include both ends. Tools that write a 0 or a fraction do not.
  const shift = objects.every(({ corners }) => corners.every((value) => Number.isInteger(value) && value > 0)) ? 1 : 0;
  for (const { name, attributes, corners } of objects) {
    const [x1, y1, x2, y2] = corners;
    const box = rectangle(Math.min(x1, x2) - shift, Math.min(y1, y2) - shift, Math.max(x1, x2), Math.max(y1, y2));
    collector.addRegion({ name, attributes, geometry: [box] });
  }
  const size = root.child('size');
  const name = root.childText('filename');
  const isInDataSet = /(^|[/\\])Annotations[/\\][^/\\]+$/.test(collector.options.file ?? '');
  const file = name && isInDataSet ? `../JPEGImages/${name}` : name;
  const image = imageLink(file, size?.optionalNumber('width'), size?.optionalNumber('height'));
  return collector.finish('voc', { yAxis: 'down', image });
}

/** An object, then its parts. */
function boxesIn(object: XmlElement, inherited: Attribute[], collector: Collector): Boxed[] {
  const name = object.childText('name') ?? '';
  const box = object.child('bndbox');
  const parts = [...object.children('part')].flatMap((part) =>
    boxesIn(part, [{ name: 'part_of', value: name }], collector),
  );
  if (!box) {
    collector.skip('boxless object', name);
    return parts;
  }
  const corners = ['xmin', 'ymin', 'xmax', 'ymax'].map((corner) => box.number(corner));
  return [{ name, attributes: [...inherited, ...attributesOf(object, name, collector)], corners }, ...parts];
}

function attributesOf(object: XmlElement, label: string, collector: Collector): Attribute[] {
  const plain = (element: XmlElement, name = element.key, text = element.text.trim()) =>
    text ? [{ name, value: typedText(text) }] : [];
  return [...object.children()].flatMap((element) => {
    const children = [...element.children()];
    if (['name', 'bndbox', 'part'].includes(element.key)) return [];
    if (children.length === 0) return plain(element);
    if (element.key === 'actions') return children.flatMap((action) => plain(action));
    if (element.key === 'attributes') {
      return children.flatMap((child) => plain(child, child.childText('name'), child.childText('value')));
    }
    collector.skip(`<${element.key}> element`, label);
    return [];
  });
}
