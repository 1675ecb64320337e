import { labelOf, type Attribute, type Configuration, type Region } from '../../document/configuration.ts';
import { validRegion } from '../../geometry/valid-region.ts';
import { counted, listed, quoted } from '../wording.ts';

/** A warning that counts and names the regions for which `matches` holds, if there are any. */
export function regionsWarning(
  regions: readonly Region[],
  matches: (region: Region) => unknown,
  sentence: (count: string) => string,
): string[] {
  const names = regions.filter(matches).map(labelOf);
  return names.length > 0 ? [`${sentence(counted(names.length, 'region'))}: ${listed(names)}.`] : [];
}

/** The regions that have area. Any others are named in `warnings`. */
export function regionsWithArea(regions: readonly Region[], warnings: string[]): Region[] {
  const hasArea = ({ geometry }: Region) => validRegion(geometry).length > 0;
  warnings.push(
    ...regionsWarning(
      regions,
      (region) => !hasArea(region),
      (count) => `Skipped ${count} without area`,
    ),
  );
  return regions.filter(hasArea);
}

type Extra = 'queries' | 'image link' | 'embedded image' | 'hidden' | 'locked';

/** Warnings for those `extras` that the document has and `format` has no place for. */
export function lossWarnings({ queries, image, regions }: Configuration, format: string, extras: Extra[]): string[] {
  const lacks = `${format} has no place for`;
  return extras.flatMap((extra) => {
    if (extra === 'image link') return image.file ? [`${lacks} the link to the image ${quoted(image.file)}.`] : [];
    if (extra === 'embedded image') return image.data ? [`${lacks} the embedded image.`] : [];
    if (extra !== 'queries') {
      return regionsWarning(
        regions,
        (region) => region[extra],
        (count) => `${lacks} the "${extra}" mark of ${count}`,
      );
    }
    const count = `${queries.length} stored ${queries.length === 1 ? 'query' : 'queries'}`;
    return queries.length > 0 ? [`${lacks} ${count}: ${listed(queries.map((query) => query.name))}.`] : [];
  });
}

/** Gives attributes keys that are unique in their region, and clear of the format's own. */
export class AttributeKeys {
  private readonly reserved: ReadonlySet<string>;
  private readonly used = new Set<string>();
  readonly warnings: string[] = [];

  /** `reserved` is in lower case, and matches names in any case. */
  constructor(regions: readonly Region[], reserved: readonly string[]) {
    this.reserved = new Set(reserved);
    for (const region of regions) for (const { name } of region.attributes) this.used.add(name);
    const changes = new Set<string>();
    for (const region of regions) {
      this.of(region).forEach(({ name }, i) => {
        const before = region.attributes[i].name;
        if (name !== before) changes.add(`${quoted(before)} as ${quoted(name)}`);
      });
    }
    if (changes.size === 0) return;
    const more = changes.size > 5 ? ` and ${changes.size - 5} more` : '';
    this.warnings.push(`Attribute names that are taken were changed: ${[...changes].slice(0, 5).join(', ')}${more}.`);
  }

  of({ attributes }: Region): Attribute[] {
    /** The last suffix given for each name so far. */
    const suffixes = new Map<string, number>();
    return attributes.map(({ name, value }) => {
      let key = name;
      let suffix = suffixes.get(name) ?? 1;
      if (suffixes.has(name) || this.reserved.has(name.toLowerCase())) {
        do key = `${name}_${++suffix}`;
        while (this.used.has(key));
      }
      suffixes.set(name, suffix);
      return { name: key, value };
    });
  }
}
