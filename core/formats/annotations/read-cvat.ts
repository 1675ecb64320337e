import type { Attribute } from '../../document/configuration.ts';
import { openRing } from '../../geometry/ring.ts';
import type { Geometry } from '../../geometry/types.ts';
import { chooseImage, type AnnotatedImage } from '../common/choose.ts';
import type { Collector } from '../common/collector.ts';
import { readTuples } from '../xml/coordinate-text.ts';
import { Groups } from './groups.ts';
import { imageLink } from '../common/image-link.ts';
import { outlineSpans } from '../mask-outlines.ts';
import { parseDecimal } from '../numbers.ts';
import { spansOfRuns } from './rle.ts';
import { ellipse, moved, rectangle } from './shapes.ts';
import { typedText } from '../common/typed-text.ts';
import type { ReadResult } from '../types.ts';
import { quoted } from '../wording.ts';
import type { XmlElement } from '../xml-text.ts';

/** A shape in a video takes its label and group from its track. */
interface Shape {
  readonly element: XmlElement;
  readonly track?: XmlElement;
}

/** Reads CVAT XML 1.1, for images or for video, whose frames count as images. */
export function readCvat(root: XmlElement, collector: Collector): ReadResult {
  const { id, name } = chooseImage(listImages(root), collector);
  const meta = root.child('meta');
  const project = meta?.child('task') ?? meta?.child('project') ?? meta?.child('job');
  const labels = project?.child('labels')?.children('label') ?? [];
  const colors = new Map(Array.from(labels, (label) => [label.childText('name'), label.childText('color')]));
  const groups = new Groups(collector);
  let size = project?.child('original_size') ?? meta?.child('original_size');
  let file: string | undefined;

  const add = (shape: Shape) => {
    const holder = shape.track ?? shape.element;
    const label = holder.attribute('label') ?? '';
    const geometry = geometryOf(shape.element, label, collector);
    // Group 0 is no group.
    const group = String(holder.optionalNumber('group_id') || '');
    if (geometry)
      groups.add({ name: label, color: colors.get(label), attributes: attributesOf(shape), geometry }, group);
  };
  for (const element of root.children()) {
    if (element.key === 'track') {
      for (const child of element.children()) if (frameOf(child) === id) add({ element: child, track: element });
    } else if (element.key === 'image' && imageId(element) === id && (element.attribute('name') ?? '') === name) {
      [size, file] = [element, name];
      for (const child of element.children()) add({ element: child });
    }
  }
  groups.finish();
  const image = imageLink(file, size?.optionalNumber('width'), size?.optionalNumber('height'));
  return collector.finish('cvat', { yAxis: 'down', image });
}

function imageId(image: XmlElement): string {
  return image.attribute('id') ?? '';
}

/** Undefined for the shape that marks where its object has left the picture. */
function frameOf(shape: XmlElement): string | undefined {
  return shape.attribute('outside') === '1' ? undefined : String(shape.number('frame'));
}

function listImages(root: XmlElement): AnnotatedImage[] {
  const images: AnnotatedImage[] = [];
  const frames = new Map<string, number>();
  for (const element of root.children()) {
    if (element.key === 'image') {
      images.push({
        id: imageId(element),
        name: element.attribute('name') ?? '',
        shapes: [...element.children()].length,
      });
    } else if (element.key === 'track') {
      for (const shape of element.children()) {
        const frame = frameOf(shape);
        if (frame !== undefined) frames.set(frame, (frames.get(frame) ?? 0) + 1);
      }
    }
  }
  const listed = new Set(images.map(({ id }) => id));
  const unlisted = [...frames].filter(([id]) => !listed.has(id)).sort(([a], [b]) => Number(a) - Number(b));
  return [...images, ...unlisted.map(([id, shapes]) => ({ id, name: `frame_${id.padStart(6, '0')}`, shapes }))];
}

function attributesOf({ element, track }: Shape): Attribute[] {
  const texts = [
    ['track_id', track?.attribute('id')],
    ['group_id', (track ?? element).attribute('group_id')],
    ...['occluded', 'z_order', 'source'].map((name) => [name, element.attribute(name)]),
    ...Array.from(element.children('attribute'), (child) => [child.attribute('name') ?? '', child.text]),
  ];
  return texts.flatMap(([name, text]) => (text === undefined ? [] : [{ name: name!, value: typedText(text) }]));
}

function geometryOf(shape: XmlElement, label: string, collector: Collector): Geometry | undefined {
  const number = (name: string) => shape.number(name);
  const angle = ((shape.optionalNumber('rotation') ?? 0) * Math.PI) / 180;
  const points = () => {
    const text = shape.attribute('points') ?? shape.fail(`<${shape.name}> has no points.`);
    return readTuples(shape, text, /[^;\s][^;]*/g, (count) => collector.expectVertices(count));
  };
  if (shape.key === 'polygon') return [[openRing(points())]];
  if (shape.key === 'box') return [rectangle(number('xtl'), number('ytl'), number('xbr'), number('ybr'), angle)];
  if (shape.key === 'ellipse') return [ellipse(number('cx'), number('cy'), number('rx'), number('ry'), angle)];
  if (shape.key === 'mask') {
    const runs = (shape.attribute('rle') ?? '').split(',').map(parseDecimal);
    const spans = spansOfRuns(runs, number('width'), number('height'), `the mask ${quoted(label)}`, collector);
    return moved(outlineSpans(spans), number('left'), number('top'));
  }
  if (shape.key === 'polyline') collector.addLines([points()], label);
  else if (shape.key === 'points') collector.skip('point', label);
  else
    collector.skip(
      ['tag', 'skeleton', 'cuboid'].includes(shape.key) ? shape.key : `${quoted(shape.name)} shape`,
      label,
    );
  return undefined;
}
