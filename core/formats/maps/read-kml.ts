import { openRing } from '../../geometry/ring.ts';
import { noParts, type Collector, type Parts } from '../common/collector.ts';
import { readTuples } from '../xml/coordinate-text.ts';
import type { Json } from '../common/json-text.ts';
import { describe, keyLike } from '../common/properties.ts';
import { typedText } from '../common/typed-text.ts';
import type { ReadResult } from '../types.ts';
import type { XmlElement } from '../xml-text.ts';

/** Content that is not read, by what it is called in warnings. A network link is never followed. */
const SKIPPED = new Map(
  Object.entries({
    point: 'point',
    model: 'model',
    track: 'track',
    multitrack: 'track',
    networklink: 'network link',
    groundoverlay: 'overlay',
    screenoverlay: 'overlay',
    photooverlay: 'overlay',
    tour: 'tour',
  }),
);

const UNREAD_FIELDS = ['timestamp', 'timespan', 'address', 'addressdetails', 'phonenumber', 'metadata'];

/** `@tmcw/togeojson` needs a DOM of the whole file, and drops without a word the positions that it cannot read. */
export function readKml(root: XmlElement, collector: Collector): ReadResult {
  const styles = new Map<string, Style>();
  for (const { element } of contents(root)) {
    if (element.key === 'style' || element.key === 'stylemap')
      styles.set(`#${element.attribute('id')}`, styleOf(element));
  }
  let count = 0;
  for (const { element, folder } of contents(root)) {
    if (element.key === 'placemark') readPlacemark(element, folder, ++count, styles, collector);
    else if (SKIPPED.has(element.key)) collector.skip(SKIPPED.get(element.key)!, element.childText('name'));
  }
  return collector.finish('kml', { yAxis: 'up', name: root.child('document')?.childText('name') ?? '' });
}

/** Everything in the documents and folders, each with the path of its folder. */
function* contents(element: XmlElement, folder = ''): Generator<{ element: XmlElement; folder: string }> {
  if (element.key === 'folder') folder = [folder, element.childText('name')].filter(Boolean).join('/');
  if (!['kml', 'document', 'folder'].includes(element.key)) yield { element, folder };
  else for (const child of element.children()) yield* contents(child, folder);
}

function readPlacemark(
  placemark: XmlElement,
  folder: string,
  number: number,
  styles: ReadonlyMap<string, Style>,
  collector: Collector,
): void {
  const properties = propertiesOf(placemark, folder);
  const title = placemark.childText('name');
  const nameKey = keyLike(properties, 'name');
  const described = describe(properties, collector, !title);
  const name = title || described.name;
  const attributes = [...described.attributes];
  if (nameKey && described.name !== name) attributes.push({ name: nameKey, value: described.name });
  const color = described.color || colorOf(styleOf(placemark), styles);
  const hidden = placemark.childText('visibility') === '0';
  const parts = noParts();
  gather(placemark, parts, collector);
  for (const { key, name: tag } of placemark.children()) {
    if (UNREAD_FIELDS.includes(key)) collector.skip('placemark field', tag);
  }
  collector.addFeature(
    { id: placemark.attribute('id'), name, color, attributes, hidden },
    parts,
    `placemark ${number}`,
  );
}

function propertiesOf(placemark: XmlElement, folder: string): Record<string, Json> {
  const entries: [string, Json][] = [];
  const description = placemark.childText('description');
  if (description) entries.push(['description', description]);
  if (folder) entries.push(['folder', folder]);
  const add = (field: XmlElement, text = '') => {
    const name = field.attribute('name') ?? field.name;
    entries.push([name, /^(name|color)$/i.test(name) ? text : typedText(text)]);
  };
  for (const field of placemark.child('extendeddata')?.children() ?? []) {
    if (field.key === 'schemadata') for (const simple of field.children()) add(simple, simple.text.trim());
    else add(field, field.childText('value') ?? field.text.trim());
  }
  return Object.fromEntries(entries);
}

/** A colour, or the address of the shared style that has it. */
interface Style {
  readonly color?: string;
  readonly url?: string;
}

/** The fill, or else the outline. */
function styleOf(holder: XmlElement): Style {
  if (holder.key === 'stylemap') {
    const normal = [...holder.children('pair')].find((pair) => pair.childText('key') === 'normal');
    return normal ? styleOf(normal) : {};
  }
  const style = holder.key === 'style' ? holder : holder.child('style');
  const abgr = style?.child('polystyle')?.childText('color') ?? style?.child('linestyle')?.childText('color');
  const channels = /^#?[\da-f]{2}([\da-f]{2})([\da-f]{2})([\da-f]{2})$/.exec(abgr?.toLowerCase() ?? '');
  return channels ? { color: `#${channels[3]}${channels[2]}${channels[1]}` } : { url: holder.childText('styleurl') };
}

function colorOf({ color, url = '' }: Style, styles: ReadonlyMap<string, Style>, depth = 0): string | undefined {
  const shared = styles.get(url);
  // Styles may refer to each other in a circle.
  return shared && depth < 4 ? colorOf(shared, styles, depth + 1) : color;
}

function gather(parent: XmlElement, parts: Parts, collector: Collector): void {
  for (const element of parent.children()) {
    if (element.key === 'multigeometry') gather(element, parts, collector);
    else if (element.key === 'linestring') parts.lines.push(coordinatesOf(element, parts, collector));
    else if (element.key === 'linearring') parts.polygons.push([openRing(coordinatesOf(element, parts, collector))]);
    else if (element.key === 'polygon') {
      const rings = (side: string) =>
        [...element.children(side)].flatMap((boundary) => [...boundary.children('linearring')]);
      const shells = rings('outerboundaryis');
      if (shells.length !== 1) element.fail(`A <Polygon> needs one outer ring, and this has ${shells.length}.`);
      parts.polygons.push(
        [...shells, ...rings('innerboundaryis')].map((ring) => openRing(coordinatesOf(ring, parts, collector))),
      );
    } else if (SKIPPED.has(element.key)) parts.others.add(SKIPPED.get(element.key)!);
  }
}

function coordinatesOf(shape: XmlElement, parts: Parts, collector: Collector): number[] {
  const coordinates = shape.child('coordinates') ?? shape.fail(`<${shape.name}> has no <coordinates>.`);
  // Blanks part the tuples, but not those that people type beside a comma.
  const tuple = /[^\s,]+(?:\s*,\s*[^\s,]+){0,4}/g;
  const noteHeight = () => (parts.hasHeights = true);
  return readTuples(coordinates, coordinates.text, tuple, (count) => collector.expectVertices(count), noteHeight);
}
