import type { Attribute } from '../../document/configuration.ts';
import type { Polygon } from '../../geometry/types.ts';
import type { Collector, Draft } from '../common/collector.ts';
import { quoted } from '../wording.ts';

interface Group extends Draft {
  readonly geometry: Polygon[];
  readonly attributes: Attribute[];
}

/** Shapes with the same label and group are the parts of one region, as labelme and CVAT export them to COCO. */
export class Groups {
  private readonly regions: Group[] = [];
  private readonly byKey = new Map<string, { region: Group; values: Map<string, string> }>();
  private readonly collector: Collector;
  private vertices = 0;

  constructor(collector: Collector) {
    this.collector = collector;
  }

  /** `group` is the empty string for a shape that stands alone. */
  add(shape: Draft, group: string): void {
    for (const polygon of shape.geometry) for (const ring of polygon) this.vertices += ring.length / 2;
    this.collector.expectVertices(this.vertices);
    const key = JSON.stringify([shape.name?.normalize(), group]);
    let entry = this.byKey.get(key);
    if (!entry) {
      entry = { region: { ...shape, geometry: [], attributes: [] }, values: new Map() };
      this.regions.push(entry.region);
      if (group) this.byKey.set(key, entry);
    }
    for (const polygon of shape.geometry) entry.region.geometry.push(polygon);
    for (const attribute of shape.attributes ?? []) {
      const value = JSON.stringify(attribute.value);
      const first = entry.values.get(attribute.name);
      if (first === undefined) {
        entry.values.set(attribute.name, value);
        entry.region.attributes.push(attribute);
      } else if (first !== value) {
        this.collector.warn(
          `Where the parts of a group differ in ${quoted(attribute.name)}, the first value was kept.`,
        );
      }
    }
  }

  finish(): void {
    for (const region of this.regions) this.collector.addRegion(region);
  }
}
