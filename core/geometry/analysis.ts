import { cutAtAntimeridian, isOnRim } from './antimeridian.ts';
import { arrange } from './arrangement.ts';
import { checkGeometry } from './checks.ts';
import { inspect } from './inspection.ts';
import { TangleError } from './noding.ts';
import { PreparedRegion } from './prepared-region.ts';
import { type Problem, problemAt } from './problem.ts';
import { repair } from './repair.ts';
import { isAnticlockwise, reversed, withoutRepeats } from './ring.ts';
import { isShortAndSimple } from './simple-ring.ts';
import { isValidBySweep } from './sweep-validity.ts';
import { isValidByTree } from './tree-validity.ts';
import { tidyUp } from './tidy-rings.ts';
import type { Frame, Geometry, Ring, YAxis } from './types.ts';

/** What is wrong with a geometry, and the valid region that stands for it. */
export interface Analysis {
  readonly problems: readonly Problem[];
  readonly valid: Geometry;
  /** The valid region as prepared for each y axis, once that has been needed. */
  up?: PreparedRegion;
  down?: PreparedRegion;
}

const NO_PROBLEMS: readonly Problem[] = Object.freeze([]);

const planar = new WeakMap<Geometry, Analysis>();
const geographic = new WeakMap<Geometry, Analysis>();

export function analyse(geometry: Geometry, frame?: Frame): Analysis {
  const isGlobe = Boolean(frame?.geographic);
  const cache = isGlobe ? geographic : planar;
  let analysis = cache.get(geometry);
  if (!analysis) {
    analysis = proveValid(geometry, isGlobe, frame?.yAxis ?? 'up') ?? analyseInFull(geometry, isGlobe);
    cache.set(geometry, analysis);
  }
  return analysis;
}

/** True if a quick proof finds no fault, and then `analyse` has its answer ready. */
export function isPlainlyValid(geometry: Geometry, { geographic: isGlobe = false, yAxis }: Frame): boolean {
  const cache = isGlobe ? geographic : planar;
  const analysis = cache.get(geometry) ?? proveValid(geometry, isGlobe, yAxis);
  if (analysis) cache.set(geometry, analysis);
  return analysis?.problems.length === 0;
}

/** The usual region needs no realm. The cheapest proof comes first, and the edge tree that one builds is kept. */
function proveValid(geometry: Geometry, isGlobe: boolean, yAxis: YAxis): Analysis | undefined {
  const valid = tidyUp(geometry, isGlobe);
  if (!valid) return undefined;
  const analysis: Analysis = { problems: NO_PROBLEMS, valid, up: undefined, down: undefined };
  if (valid.length === 1 && valid[0].length === 1 && isShortAndSimple(valid[0][0])) return analysis;
  const region = (analysis[yAxis] = new PreparedRegion(valid, yAxis));
  return (isValidByTree(valid, region) ?? isValidBySweep(valid)) ? analysis : undefined;
}

function analyseInFull(geometry: Geometry, isGlobe: boolean): Analysis {
  checkGeometry(geometry);
  const tidy = geometry.map((polygon) => polygon.map(withoutRepeats));
  return withEmptyParts(geometry, tidy, isGlobe ? analyseOnGlobe(tidy) : analyseInPlane(tidy));
}

function analyseOnGlobe(geometry: Geometry): Analysis {
  const { geometry: cut, places } = cutAtAntimeridian(geometry);
  if (places.length === 0) return analyseInPlane(geometry);
  const { problems, valid } = analyseInPlane(cut, true);
  const notes = places.map(({ x, y }) => problemAt('antimeridian', x, y));
  return { problems: [...notes, ...problems.filter((problem) => !isOnRim(problem))], valid };
}

function analyseInPlane(geometry: Geometry, wasCut = false): Analysis {
  // Emptied, not removed, so that a hole does not take the place of its shell.
  const rings = geometry.map((polygon) => polygon.map((ring) => (hasInside(ring) ? ring : [])));
  try {
    const arrangement = arrange(rings);
    const problems = inspect(arrangement);
    return {
      problems,
      valid: wasCut || problems.length > 0 ? repair(arrangement) : oriented(withoutEmptyRings(rings)),
    };
  } catch (error) {
    if (!(error instanceof TangleError)) throw error;
    const [x, y] = geometry.flat(2);
    return { problems: [problemAt('tangled', x, y)], valid: [] };
  }
}

function hasInside(ring: Ring): boolean {
  return ring.length >= 6;
}

function withoutEmptyRings(geometry: Geometry): Geometry {
  return geometry.filter((polygon) => polygon[0]?.length > 0).map((polygon) => polygon.filter(hasInside));
}

function oriented(geometry: Geometry): Geometry {
  return geometry.map((polygon) =>
    polygon.map((ring, r) => (isAnticlockwise(ring) === (r === 0) ? ring : reversed(ring))),
  );
}

/** Adds the problems that no sweep sees: rings too short to have an inside, and a region of nothing else. */
function withEmptyParts(given: Geometry, tidy: Geometry, { problems, valid }: Analysis): Analysis {
  const found: Problem[] = [];
  given.forEach((polygon, p) =>
    polygon.forEach((ring, r) => {
      if (ring.length > 0 && tidy[p][r].length < 6) found.push(problemAt('too-few-points', ring[0], ring[1]));
    }),
  );
  if (valid.length === 0 && problems[0]?.kind !== 'tangled') {
    const [x = 0, y = 0] = given.flat(2);
    found.push(problemAt('no-area', x, y));
  }
  return { problems: found.length > 0 ? [...problems, ...found] : problems, valid };
}
