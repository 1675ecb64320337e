import type { Point } from './types.ts';

const DESCRIPTIONS = {
  'too-few-points': 'Ring has fewer than three points',
  'self-intersection': 'Ring crosses itself',
  'self-touch': 'Ring passes through the same point twice',
  spike: 'Ring runs back over itself',
  'rings-share-edge': 'Hole shares an edge with its shell or another hole',
  'hole-outside-shell': 'Hole lies outside its shell, wholly or in part',
  'holes-overlap': 'Holes overlap',
  'disconnected-interior': 'Holes cut the polygon in two',
  'polygons-overlap': 'Parts overlap',
  'no-area': 'Region has no area',
  tangled: 'Outline crosses itself too finely, or more than a million times',
  'polygons-share-edge': 'Parts share an edge',
  antimeridian: 'Ring crosses the antimeridian',
} as const;

export type ProblemKind = keyof typeof DESCRIPTIONS;

/** A fault breaks OGC validity. A note marks an accepted form that other programs may not expect. */
export interface Problem extends Point {
  readonly kind: ProblemKind;
  readonly severity: 'fault' | 'note';
}

export function problemAt(kind: ProblemKind, x: number, y: number): Problem {
  return { kind, severity: kind === 'polygons-share-edge' || kind === 'antimeridian' ? 'note' : 'fault', x, y };
}

export function describeProblem(kind: ProblemKind): string {
  return DESCRIPTIONS[kind];
}
