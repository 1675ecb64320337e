import { type BoxSet, NO_BOX_SET, tablesOf, ZONES } from './box-configurations.ts';

/** The configurations that a clause allows the box in one slot, against the box in a later slot. */
interface Link {
  readonly lower: number;
  readonly higher: number;
  readonly set: BoxSet;
}

/** Says that one side of the box in slot `to` lies at or beyond the same side of the box in slot `from`. */
interface Arrow<T> {
  readonly from: number;
  readonly to: number;
  readonly strict: boolean;
  readonly link: T;
}

/** Each side of a box, with the zone that the reference's same side makes. */
const SIDES = [
  ['minX', 1],
  ['minY', 1],
  ['maxX', 3],
  ['maxY', 3],
] as const;

/** Links by which some side of a box would lie beyond itself, as in `x north y, y north z, z north x`. */
export function findCircle<T extends Link>(links: readonly T[]): T[] | undefined {
  const boxed = links.filter(({ set }) => set < NO_BOX_SET);
  for (const [side, level] of SIDES) {
    const arrows = boxed.flatMap((link): Arrow<T>[] => {
      const signs = new Set(tablesOf(link.set).members.map((c) => Math.sign(ZONES[c][side] - level)));
      const { lower, higher } = link;
      return [
        ...(signs.has(1) ? [] : [{ from: lower, to: higher, strict: !signs.has(0), link }]),
        ...(signs.has(-1) ? [] : [{ from: higher, to: lower, strict: !signs.has(0), link }]),
      ];
    });
    const leaving = new Map<number, Arrow<T>[]>();
    for (const arrow of arrows) if (!leaving.get(arrow.from)?.push(arrow)) leaving.set(arrow.from, [arrow]);
    for (const { from, to, strict, link } of arrows) {
      const back = strict ? shortestPath(leaving, to, from) : undefined;
      if (back) return links.filter((other) => other === link || back.includes(other));
    }
  }
  return undefined;
}

function shortestPath<T>(leaving: ReadonlyMap<number, readonly Arrow<T>[]>, start: number, goal: number) {
  const paths = new Map<number, T[]>([[start, []]]);
  for (const [slot, path] of paths) {
    if (slot === goal) return path;
    for (const { to, link } of leaving.get(slot) ?? []) if (!paths.has(to)) paths.set(to, [...path, link]);
  }
  return undefined;
}
