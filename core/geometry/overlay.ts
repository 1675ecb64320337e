import { InputError } from '../errors.ts';
import { regionOfFaces } from './boundary.ts';
import { nodePaths } from './noding.ts';
import type { Frame, Geometry } from './types.ts';
import { validRegion } from './valid-region.ts';

export const SET_OPERATIONS = ['union', 'intersection', 'difference', 'xor'] as const;
export type SetOperation = (typeof SET_OPERATIONS)[number];

/**
 * One valid region from any number. `difference` is the first less all the others, and `xor` is what an odd number
 * of them cover. Input vertices keep their coordinates; new ones are the doubles nearest to the true crossings.
 */
export function combine(operation: SetOperation, geometries: readonly Geometry[], frame?: Frame): Geometry {
  switch (operation) {
    case 'union':
      return coveredAtLeast(1, geometries, frame);
    case 'intersection':
      return coveredAtLeast(Math.max(geometries.length, 1), geometries, frame);
    case 'difference':
      return overlay(
        geometries,
        frame,
        (operand) => (operand === 0 ? 1 : -1),
        (rValue) => rValue > 0,
      );
    case 'xor':
      return overlay(
        geometries,
        frame,
        () => 1,
        (rValue) => rValue % 2 === 1,
      );
    default:
      throw new InputError(`"${operation}" is not a set operation. Use ${SET_OPERATIONS.join(', ')}.`);
  }
}

/** The points that at least `k` of the regions cover. */
export function coveredAtLeast(k: number, geometries: readonly Geometry[], frame?: Frame): Geometry {
  if (!Number.isInteger(k) || k < 1)
    throw new InputError(`The count of regions must be a whole number from 1, not ${k}.`);
  return overlay(
    geometries,
    frame,
    () => 1,
    (rValue) => rValue >= k,
  );
}

function overlay(
  geometries: readonly Geometry[],
  frame: Frame | undefined,
  weightOf: (operand: number) => number,
  isInside: (rValue: number) => boolean,
): Geometry {
  const operands = geometries.map((geometry) => validRegion(geometry, frame).flat());
  const weights = operands.flatMap((rings, operand) => rings.map(() => weightOf(operand)));
  const { realm } = nodePaths(operands.flat(), true);
  const rValues = realm.rValues((edge) => weights[realm.source[edge]] * realm.direction[edge]);
  return regionOfFaces(realm, new Uint8Array(rValues.map((rValue) => Number(isInside(rValue)))));
}
