import { analyse } from './analysis.ts';
import type { Problem } from './problem.ts';
import type { Frame, Geometry } from './types.ts';

export { describeProblem, type Problem, type ProblemKind } from './problem.ts';

/** Every way in which a geometry is invalid or unusual, each with its place. Cached for each geometry. */
export function findProblems(geometry: Geometry, frame?: Frame): readonly Problem[] {
  return analyse(geometry, frame).problems;
}
