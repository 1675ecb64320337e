/** Edits from a drawn outline. Each throws an InputError, fit to show, when it would do nothing or leave nothing. */
import { type Configuration, createRegion, labelOf, type Region } from '../document/configuration.ts';
import { appendRegions, type Edit } from '../document/edits.ts';
import { InputError } from '../errors.ts';
import { boxOf } from '../geometry/box.ts';
import { combine } from '../geometry/overlay.ts';
import { prepare } from '../geometry/prepared.ts';
import type { Frame, Geometry } from '../geometry/types.ts';
import { validRegion } from '../geometry/valid-region.ts';
import { topology } from '../relations/topology.ts';
import { Draft } from './draft.ts';
import { bendsOf, type SnappedPoint } from './snapped-point.ts';

export interface Drawing {
  readonly geometry: Geometry;
  /** Those of its vertices that were snapped onto edges; others in the list do no harm. */
  readonly snapped?: readonly SnappedPoint[];
  /** Trim it against the regions that are not hidden. */
  readonly avoidOverlap?: boolean;
}

export type RegionLabel = Pick<Region, 'id'> & Partial<Omit<Region, 'geometry'>>;

export function addRegion(configuration: Configuration, label: RegionLabel, drawing: Drawing): Edit {
  const [draft, drawn] = placed(configuration, drawing);
  return [
    ...draft.changes(),
    appendRegions(configuration, [createRegion({ ...label, geometry: draft.geometries[drawn] })]),
  ];
}

/** A part that touches or overlaps the region is merged with it, so that adding it makes no fault. */
export function addPart(configuration: Configuration, id: string, drawing: Drawing): Edit {
  const [draft, drawn] = placed(configuration, drawing);
  const { geometries } = draft;
  const target = draft.positionOf(id);
  if (relationOf(geometries[target], geometries[drawn], configuration) === 'disjoint') {
    geometries[target] = [...geometries[target], ...geometries[drawn]];
  } else {
    draft.node([target, drawn], boxOf(geometries[drawn]));
    draft.geometries[target] = combine('union', [draft.geometries[target], draft.geometries[drawn]], configuration);
  }
  return draft.changes();
}

/** Takes the outline out of the region: a hole within it, or a bite from its edge. */
export function cutHole(configuration: Configuration, id: string, drawing: Drawing): Edit {
  const [draft, drawn] = placed(configuration, { ...drawing, avoidOverlap: false });
  const target = draft.positionOf(id);
  const name = labelOf(configuration.regions[target]);
  if (!interiorsMeet(draft.geometries[target], draft.geometries[drawn], configuration)) {
    throw new InputError(`The outline lies outside "${name}", so there is nothing to cut.`);
  }
  subtract(draft, target, [drawn], drawn);
  if (draft.geometries[target].length === 0) throw new InputError(`That would leave nothing of "${name}".`);
  return draft.changes();
}

function placed(configuration: Configuration, { geometry, snapped = [], avoidOverlap }: Drawing): [Draft, number] {
  if (validRegion(geometry, configuration).length === 0) throw new InputError('The outline has no area.');
  const draft = new Draft(configuration);
  const drawn = draft.add(geometry);
  draft.weld(bendsOf(snapped));
  if (avoidOverlap) trim(draft, drawn);
  return [draft, drawn];
}

function trim(draft: Draft, drawn: number): void {
  const { configuration, geometries } = draft;
  const obstacles = draft
    .near(boxOf(geometries[drawn]))
    .filter((at) => at !== drawn && !configuration.regions[at].hidden)
    .filter((at) => relationOf(geometries[drawn], geometries[at], configuration) !== 'disjoint');
  if (obstacles.length === 0) return;
  subtract(draft, drawn, obstacles, drawn);
  if (draft.geometries[drawn].length === 0) throw new InputError('The outline lies wholly within other regions.');
}

function subtract(draft: Draft, from: number, others: readonly number[], drawn: number): void {
  const positions = [from, ...others];
  draft.node(positions, boxOf(draft.geometries[drawn]));
  draft.geometries[from] = combine(
    'difference',
    positions.map((at) => draft.geometries[at]),
    draft.configuration,
  );
}

function relationOf(a: Geometry, b: Geometry, frame: Frame) {
  const [p, q] = [prepare(a, frame), prepare(b, frame)];
  return p && q ? topology(p, q) : 'disjoint';
}

function interiorsMeet(a: Geometry, b: Geometry, frame: Frame): boolean {
  return !['disjoint', 'meet'].includes(relationOf(a, b, frame));
}
