import {
  createConfiguration,
  type Attribute,
  type Configuration,
  type ImageLink,
  type Region,
} from '../../document/configuration.ts';
import { InputError, type Place } from '../../errors.ts';
import { MAX_COORDINATE, type Geometry, type Line, type Polygon, type YAxis } from '../../geometry/types.ts';
import { checkLimit } from '../../limits.ts';
import type { FormatId } from '../table.ts';
import type { ReadOptions, ReadResult, StoredRelation } from '../types.ts';
import type { CoordinateSystem } from './coordinate-system.ts';
import { counted, listed, quoted } from '../wording.ts';

/** A region as a reader finds it. Its id may be missing or repeated. */
export type Draft = Partial<Region> & Pick<Region, 'geometry'>;

/** What a file says about itself. Where `geographic` is left out, the coordinates decide. */
export type Header = Partial<Omit<Configuration, 'regions'>> & { readonly yAxis: YAxis };

/** The shapes of one feature. */
export interface Parts {
  readonly polygons: Polygon[];
  readonly lines: Line[];
  /** What warnings call the shapes that are neither, such as `point`. */
  readonly others: Set<string>;
  /** Some position had a height or a measure other than 0. */
  hasHeights?: boolean;
}

export function noParts(): Parts {
  return { polygons: [], lines: [], others: new Set() };
}

/** The options that pick one part of a file. */
type Choice = 'image' | 'layer';

/** Quantised and reprojected maps overshoot the poles and the antimeridian by a rounding error. */
const DEGREE_SLACK = 1e-3;

/** Gathers what a reader finds, and does for every format what they share: ids, limits, warnings, the y axis. */
export class Collector {
  readonly options: ReadOptions;
  readonly place: Place;
  readonly storedRelations: StoredRelation[] = [];
  encoding?: string;
  private readonly drafts: Draft[] = [];
  private readonly lines: Line[] = [];
  private readonly warnings = new Set<string>();
  private readonly skipped = new Map<string, { count: number; names: Set<string> }>();
  private readonly unasked = new Set<Choice>(['image', 'layer']);
  private readonly flattened: string[] = [];
  private readonly totals = { attributes: 0, maskPixels: 0, maskRuns: 0 };
  private readonly keepsLines: boolean;
  private vertices = 0;
  private mayBeDegrees = true;

  /** With `keepsLines`, lines are what the caller came for, so no warning calls them skipped. */
  constructor(options: ReadOptions, keepsLines = false) {
    this.options = options;
    this.place = { file: options.file };
    this.keepsLines = keepsLines;
  }

  fail(reason: string, line?: number): never {
    throw new InputError(reason, { ...this.place, line });
  }

  warn(warning: string): void {
    this.warnings.add(warning);
  }

  /** What the user chose. A choice that no reader asks for is named in a warning. */
  choice(option: Choice): string | undefined {
    this.unasked.delete(option);
    return this.options[option];
  }

  noteCoordinateSystem(system: CoordinateSystem | undefined): void {
    if (!system) return;
    if (system.isPlanar) this.mayBeDegrees = false;
    this.warn(`The coordinate system ${quoted(system.name)} is not kept. Coordinates are used as they are.`);
  }

  /** Counts something that cannot be carried, such as a `point`, and names it in a warning. */
  skip(kind: string, name = ''): void {
    let entry = this.skipped.get(kind);
    if (!entry) this.skipped.set(kind, (entry = { count: 0, names: new Set() }));
    entry.count++;
    if (name) entry.names.add(name);
  }

  addRegion(draft: Draft): void {
    const label = draft.name || draft.id || `number ${this.drafts.length + 1}`;
    const { geometry } = draft;
    for (let p = 0; p < geometry.length; p++)
      for (let r = 0; r < geometry[p].length; r++) this.measure(geometry[p][r], label);
    this.count('attributes', draft.attributes?.length ?? 0);
    checkLimit('regions', this.drafts.push(draft), this.place);
  }

  /** Adds a feature's polygons as a region, and its lines as lines. A feature without any shape is an empty region. */
  addFeature(description: Omit<Draft, 'geometry'>, parts: Parts, unnamed: string): void {
    const { polygons, lines, others } = parts;
    const label = description.name || description.id || unnamed;
    if (polygons.length > 0 || lines.length + others.size === 0) this.addRegion({ ...description, geometry: polygons });
    if (lines.length > 0) this.addLines(lines, label);
    for (const kind of others) this.skip(kind, label);
    if (parts.hasHeights) this.flattened.push(label);
  }

  /** The parts of one line. */
  addLines(lines: readonly Line[], name: string): void {
    for (const line of lines) {
      this.measure(line, name);
      this.lines.push(line);
    }
    if (!this.keepsLines) this.skip('line', name);
  }

  /** Adds to a total that the whole file must keep within its limit. */
  count(limit: keyof Collector['totals'], amount: number): void {
    checkLimit(limit, (this.totals[limit] += amount), this.place);
  }

  /** Refuses early what would take the file past the limit on vertices. */
  expectVertices(count: number): void {
    checkLimit('vertices', this.vertices + count, this.place);
  }

  finish(format: FormatId, header: Header): ReadResult {
    const yAxis = this.options.yAxis ?? header.yAxis;
    const stated = yAxis === header.yAxis ? header.geographic : undefined;
    const geographic = yAxis === 'up' && !this.options.planar && (stated ?? (this.mayBeDegrees && this.vertices > 0));
    const regions = this.named(this.identified());
    for (const [kind, { count, names }] of this.skipped) {
      this.warn(`Skipped ${counted(count, kind)}${names.size > 0 ? `: ${listed([...names])}` : ''}.`);
    }
    if (this.flattened.length > 0) {
      const shapes = counted(this.flattened.length, 'shape');
      this.warn(`Skipped the heights or measures of ${shapes}: ${listed(this.flattened)}.`);
    }
    for (const option of this.unasked) {
      const value = this.options[option];
      if (value !== undefined)
        this.warn(`Ignored --${option} ${quoted(value)}: this format has no ${option}s to choose from.`);
    }
    const image = this.checked(header.image ?? {});
    const configuration = createConfiguration({ ...header, image, yAxis, geographic, regions });
    const { encoding, lines, storedRelations } = this;
    return { configuration, format, encoding, warnings: [...this.warnings], lines, storedRelations };
  }

  private checked(image: ImageLink): ImageLink {
    const { data = '', ...link } = image;
    if (!/[^A-Za-z\d+/=]/.test(data)) return image;
    this.warn('Skipped the embedded image, which is not in base64.');
    return link;
  }

  private measure(coordinates: Line, label: string): void {
    this.expectVertices(coordinates.length / 2);
    this.vertices += coordinates.length / 2;
    for (let i = 0; i < coordinates.length; i += 2) {
      const x = Math.abs(coordinates[i]);
      const y = Math.abs(coordinates[i + 1]);
      if (x <= 180 + DEGREE_SLACK && y <= 90 + DEGREE_SLACK) continue;
      this.mayBeDegrees = false;
      if (x <= MAX_COORDINATE && y <= MAX_COORDINATE) continue;
      const vertex = `(${coordinates[i]}, ${coordinates[i + 1]})`;
      this.fail(`The shape ${quoted(label)} has the vertex ${vertex}. Coordinates must lie within ±${MAX_COORDINATE}.`);
    }
  }

  /** Gives every region an id of its own. The first holder of a repeated id keeps it. */
  private identified(): Region[] {
    const taken = new Set(this.drafts.map((draft) => draft.id));
    const claimed = new Set<string>();
    const lastSuffix = new Map<string, number>();
    const repeated = new Set<string>();
    const regions = this.drafts.map((draft, index) => {
      const stem = draft.id || `r${index + 1}`;
      let id = stem;
      if (draft.id ? claimed.has(stem) : taken.has(stem)) {
        if (draft.id) repeated.add(stem);
        let suffix = lastSuffix.get(stem) ?? 1;
        do id = `${stem}-${++suffix}`;
        while (taken.has(id));
        lastSuffix.set(stem, suffix);
      }
      claimed.add(id);
      taken.add(id);
      return regionOf(draft, id);
    });
    if (repeated.size > 0) {
      this.warn(`Repeated ids were made unique with a suffix such as -2: ${listed([...repeated])}.`);
    }
    return regions;
  }

  /** Takes the names from the attribute that `nameField` asks for. The attribute stays. */
  private named(regions: Region[]): Region[] {
    const { nameField } = this.options;
    if (nameField === undefined || regions.length === 0) return regions;
    const fields = new Set<string>();
    for (const region of regions) for (const { name } of region.attributes) fields.add(name);
    const wanted = nameField.toLowerCase();
    const field = fields.has(nameField) ? nameField : [...fields].find((name) => name.toLowerCase() === wanted);
    if (field !== undefined) return regions.map((region) => renamed(region, field));
    if (wanted === 'id') return regions.map((region) => ({ ...region, name: region.id }));
    if (wanted === 'name' || wanted === 'label') return regions;
    const known = fields.size > 0 ? `The fields are ${listed([...fields], 40)}.` : 'The file has no fields.';
    this.fail(`There is no field ${quoted(nameField)} for --name-field. ${known}`);
  }
}

function regionOf({ name = '', color = '', attributes = [], geometry, hidden, locked }: Draft, id: string): Region {
  const region: Region = { id, name, color, attributes, geometry: withoutEmptyRings(geometry) };
  return hidden || locked ? { ...region, ...(hidden && { hidden }), ...(locked && { locked }) } : region;
}

function withoutEmptyRings(geometry: Geometry): Geometry {
  if (geometry.every((polygon) => polygon.length > 0 && polygon.every((ring) => ring.length > 0))) return geometry;
  return geometry.map((polygon) => polygon.filter((ring) => ring.length > 0)).filter((polygon) => polygon.length > 0);
}

function renamed(region: Region, field: string): Region {
  const value = region.attributes.find(({ name }) => name === field)?.value ?? '';
  const name = typeof value === 'string' ? value : JSON.stringify(value);
  const former: Attribute[] = region.name && region.name !== name ? [{ name: 'former_name', value: region.name }] : [];
  return { ...region, name, attributes: [...region.attributes, ...former] };
}
