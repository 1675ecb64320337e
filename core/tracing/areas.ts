import type { Border } from './borders.ts';
import type { Core } from './cores.ts';
import { colorDistance } from './planes.ts';

/** A grown core, with those that have joined it. */
export interface Area {
  readonly label: number;
  readonly core: Core;
  size: number;
  readonly borders: Map<Area, Border>;
  joined?: Area;
}

export const lengthOf = (borders: readonly [Area, Border][]) =>
  borders.reduce((sum, [, { length }]) => sum + length, 0);
export const perimeterOf = (area: Area) => lengthOf([...area.borders]);
/** The width of a ribbon, or the radius of a disc. */
export const thicknessOf = (area: Area) => (2 * area.size) / perimeterOf(area);

/** The colour of a small core is less sure, because JPEG shifts whole blocks near an edge. */
export function isAlike({ core }: Area, other: Area, tolerance: number): boolean {
  return colorDistance(core.color, other.core.color) <= tolerance * (1 + 12 / Math.sqrt(core.area));
}

export function link(a: Area, b: Area, added: Border): void {
  const border = { ...added };
  const known = a.borders.get(b);
  if (known) for (const key of Object.keys(border) as (keyof Border)[]) border[key] += known[key];
  a.borders.set(b, border);
  b.borders.set(a, border);
}

export function join(piece: Area, whole: Area): void {
  piece.joined = whole;
  whole.size += piece.size;
  for (const [other, border] of piece.borders) {
    other.borders.delete(piece);
    if (other !== whole) link(whole, other, border);
  }
}
