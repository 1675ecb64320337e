import { validRegion } from '../geometry/valid-region.ts';
import { findProblems, type Problem } from '../geometry/validity.ts';
import { type Configuration, labelOf, type Region } from './configuration.ts';
import type { Edit } from './edits.ts';

export function* problemsOf(configuration: Configuration): Iterable<{ region: Region; problem: Problem }> {
  for (const region of configuration.regions) {
    for (const problem of findProblems(region.geometry, configuration)) yield { region, problem };
  }
}

const NAMES_LISTED = 5;

/** Names the regions for which reasoning uses something other than the outline as given. */
export function geometryWarnings(configuration: Configuration): string[] {
  const [repaired, cut, empty, tangled]: string[][] = [[], [], [], []];
  for (const region of configuration.regions) {
    const problems = findProblems(region.geometry, configuration);
    if (problems.some(({ kind }) => kind === 'antimeridian')) cut.push(labelOf(region));
    if (problems.some(({ kind }) => kind === 'no-area')) empty.push(labelOf(region));
    else if (problems.some(({ kind }) => kind === 'tangled')) tangled.push(labelOf(region));
    else if (problems.some(({ severity }) => severity === 'fault')) repaired.push(labelOf(region));
  }
  return [
    ...warning(repaired, 'an invalid outline, so relations use a repaired copy'),
    ...warning(cut, 'a ring that crosses the antimeridian, so relations use a copy cut there'),
    ...warning(empty, 'no area, and so no relations'),
    ...warning(tangled, 'an outline too tangled to repair, and so no relations'),
  ];
}

function warning(names: readonly string[], what: string): string[] {
  if (names.length === 0) return [];
  const listed = names.slice(0, NAMES_LISTED).map((name) => `"${name}"`);
  const more = names.length > listed.length ? ` and ${names.length - listed.length} more` : '';
  return [
    `${names.length === 1 ? '1 region has' : `${names.length} regions have`} ${what}: ${listed.join(', ')}${more}.`,
  ];
}

/** Replaces outlines that have problems by their valid regions. A region without area is left as it is. */
export function repairEdit(configuration: Configuration, ids?: readonly string[]): Edit {
  const chosen = ids && new Set(ids);
  return configuration.regions.flatMap(({ id, geometry: given }): Edit => {
    if (chosen?.has(id) === false || findProblems(given, configuration).length === 0) return [];
    const geometry = validRegion(given, configuration);
    return geometry.length > 0 ? [{ kind: 'update', id, fields: { geometry } }] : [];
  });
}
