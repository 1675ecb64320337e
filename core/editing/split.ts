import { type Configuration, labelOf, type Region, unusedIds } from '../document/configuration.ts';
import { appendRegions, type Edit } from '../document/edits.ts';
import { InputError } from '../errors.ts';
import { boxOfLines } from '../geometry/box.ts';
import { cutIntoPieces } from '../geometry/pieces.ts';
import { areaOf } from '../geometry/ring.ts';
import type { Geometry } from '../geometry/types.ts';
import { validRegion } from '../geometry/valid-region.ts';
import { Draft } from './draft.ts';
import { bendsOf, coordinatesOf, type SnappedPoint } from './snapped-point.ts';

type Offshoot = readonly [parent: Region, geometry: Geometry];

/** Each region keeps its largest piece and its undivided parts; the other pieces become new regions like it. */
export function splitAlong(configuration: Configuration, ids: readonly string[], line: readonly SnappedPoint[]): Edit {
  const draft = new Draft(configuration);
  // There and back again, the line is a ring like any other.
  const ring = coordinatesOf([...line, ...line.slice(1, -1).reverse()]);
  const box = boxOfLines([ring]);
  const near = new Set(draft.near(box));
  const targets = ids.map((id) => draft.positionOf(id)).filter((position) => near.has(position));
  const knife = draft.add([[ring]]);
  draft.weld(bendsOf(line));
  draft.node([knife, ...targets], box);

  const offshoots = targets.flatMap((position) => {
    const { parted, whole } = cutIntoPieces(
      validRegion(draft.geometries[position], configuration),
      draft.geometries[knife][0],
    );
    const [largest, ...others] = parted.toSorted((a, b) => areaOf([b]) - areaOf([a]));
    if (largest) draft.geometries[position] = [largest, ...whole];
    return others.map((piece): Offshoot => [configuration.regions[position], [piece]]);
  });
  if (offshoots.length === 0) throw new InputError('The line must go right through a region to split it.');
  return [...draft.changes(), appendRegions(configuration, regionsFrom(configuration, offshoots))];
}

/** Makes a region of each of these polygons; by default, of all but the first. */
export function splitOffParts(configuration: Configuration, id: string, polygons?: readonly number[]): Edit {
  const draft = new Draft(configuration);
  const position = draft.positionOf(id);
  const region = configuration.regions[position];
  const leaves = (index: number) => polygons?.includes(index) ?? index > 0;
  const staying = region.geometry.filter((_, index) => !leaves(index));
  const offshoots = region.geometry.filter((_, index) => leaves(index)).map((part): Offshoot => [region, [part]]);
  if (staying.length === 0 || offshoots.length === 0) throw new InputError(`"${labelOf(region)}" has no other part.`);
  draft.geometries[position] = staying;
  return [...draft.changes(), appendRegions(configuration, regionsFrom(configuration, offshoots))];
}

/** "Attica" begets "Attica 2", "Attica 3" and so on, so that names stay fit for queries. */
function regionsFrom(configuration: Configuration, offshoots: readonly Offshoot[]): Region[] {
  const ids = unusedIds(configuration, offshoots.length);
  const names = new Set(configuration.regions.map(({ name }) => name));
  return offshoots.map(([parent, geometry], i) => {
    const stem = parent.name.replace(/ \d+$/, '');
    let number = 2;
    while (names.has(`${stem} ${number}`)) number++;
    const name = parent.name && `${stem} ${number}`;
    names.add(name);
    return { ...parent, id: ids[i], name, geometry };
  });
}
