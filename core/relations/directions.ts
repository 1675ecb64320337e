import type { PreparedRegion } from '../geometry/prepared.ts';
import type { Box } from '../geometry/types.ts';
import { cardinalRelation } from './cardinal.ts';
import { liesInShadow, type Quadrant } from './dominance.ts';

const SIDES = ['north', 'east', 'south', 'west'] as const;
const CORNERS = ['north_east', 'north_west', 'south_east', 'south_west'] as const;

export type Side = (typeof SIDES)[number];
export type Corner = (typeof CORNERS)[number];
export type Direction =
  | `${'' | 'strong_' | 'weak_' | 'just_' | 'strong_bounded_' | 'weak_bounded_'}${Side}`
  | `${'strong_' | 'weak_'}${Corner}`;

interface Definition {
  /** All that the boxes can say: the whole test, unless there is one of the shapes. */
  readonly boxes: (p: Box, q: Box) => boolean;
  readonly shapes?: (p: PreparedRegion, q: PreparedRegion) => boolean;
  readonly implies?: readonly Direction[];
}

/** How far a box reaches towards a side, and how near to the opposite side it starts. */
interface Axis {
  readonly front: (box: Box) => number;
  readonly back: (box: Box) => number;
}

const AXES: Readonly<Record<Side, Axis>> = {
  north: { front: (box) => box.maxY, back: (box) => box.minY },
  east: { front: (box) => box.maxX, back: (box) => box.minX },
  south: { front: (box) => -box.minY, back: (box) => -box.maxY },
  west: { front: (box) => -box.minX, back: (box) => -box.maxX },
};

const QUADRANTS: Readonly<Record<Corner, Quadrant>> = {
  north_east: { x: 1, y: 1 },
  north_west: { x: -1, y: 1 },
  south_east: { x: 1, y: -1 },
  south_west: { x: -1, y: -1 },
};

const isAhead = ({ front, back }: Axis, p: Box, q: Box) => front(p) > front(q) && back(p) > back(q);
const isStrong = ({ front, back }: Axis, p: Box, q: Box) => back(p) > front(q);
const isWeak = (axis: Axis, p: Box, q: Box) => isAhead(axis, p, q) && axis.back(p) < axis.front(q);
const isWithin = ({ front, back }: Axis, p: Box, q: Box) => back(p) > back(q) && front(p) < front(q);

function sideDefinitions(side: Side): [Direction, Definition][] {
  const axis = AXES[side];
  const across = side === 'north' || side === 'south' ? AXES.east : AXES.north;
  const corners = CORNERS.filter((corner) => corner.includes(side));
  const shapes: Definition['shapes'] = (p, q) => corners.every((corner) => liesInShadow(p, q, QUADRANTS[corner]));
  return [
    [side, { boxes: (p, q) => isAhead(axis, p, q) }],
    [`strong_${side}`, { boxes: (p, q) => isStrong(axis, p, q), implies: [side] }],
    [`weak_${side}`, { boxes: (p, q) => isWeak(axis, p, q), implies: [side] }],
    [`just_${side}`, { boxes: (p, q) => axis.back(p) === axis.front(q), implies: [side] }],
    [
      `strong_bounded_${side}`,
      { boxes: (p, q) => isStrong(axis, p, q) && isWithin(across, p, q), implies: [`strong_${side}`] },
    ],
    [
      `weak_bounded_${side}`,
      { boxes: (p, q) => isWeak(axis, p, q) && isWithin(across, p, q), shapes, implies: [`weak_${side}`] },
    ],
  ];
}

function cornerDefinitions(corner: Corner): [Direction, Definition][] {
  const quadrant = QUADRANTS[corner];
  const vertical = quadrant.y > 0 ? 'north' : 'south';
  const horizontal = quadrant.x > 0 ? 'east' : 'west';
  const [y, x] = [AXES[vertical], AXES[horizontal]];
  // One and the same point must lie beyond both sides of q, which is to say in the corner tile.
  const tile = 1 << (4 - 3 * quadrant.y + quadrant.x);
  const shapes: Definition['shapes'] = (p, q) => (cardinalRelation(p, q) & tile) !== 0 && liesInShadow(p, q, quadrant);
  return [
    [
      `strong_${corner}`,
      {
        boxes: (p, q) => isStrong(y, p, q) && isStrong(x, p, q),
        implies: [`strong_${vertical}`, `strong_${horizontal}`],
      },
    ],
    [
      `weak_${corner}`,
      {
        boxes: (p, q) => isWeak(y, p, q) && isAhead(x, p, q),
        shapes,
        implies: [`weak_${vertical}`, horizontal],
      },
    ],
  ];
}

const definitions = [...SIDES.flatMap(sideDefinitions), ...CORNERS.flatMap(cornerDefinitions)];
const DEFINITIONS = Object.fromEntries(definitions) as Readonly<Record<Direction, Definition>>;

/** The 32 projection directions of Papadias and others, by name. */
export const DIRECTIONS: readonly Direction[] = definitions.map(([direction]) => direction).sort();

/** Undefined where the shapes must decide. The answer depends only on the order of the boxes' sides. */
export function directionByBoxes(direction: Direction, p: Box, q: Box): boolean | undefined {
  const { boxes, shapes } = DEFINITIONS[direction];
  if (!boxes(p, q)) return false;
  // Wholly east or west of q, p has only its height to prove, and the boxes tell that.
  return !shapes || p.minX > q.maxX || p.maxX < q.minX ? true : undefined;
}

export function holdsDirection(direction: Direction, p: PreparedRegion, q: PreparedRegion): boolean {
  return directionByBoxes(direction, p, q) ?? DEFINITIONS[direction].shapes?.(p, q) === true;
}

/** Every direction in which p lies of q, by name. */
export function directionsOf(p: PreparedRegion, q: PreparedRegion): Direction[] {
  return DIRECTIONS.filter((direction) => holdsDirection(direction, p, q));
}

/** Leaves out each direction that another in the list implies. */
export function mostSpecific(directions: readonly Direction[]): Direction[] {
  const implied = new Set(directions.flatMap((direction) => DEFINITIONS[direction].implies ?? []));
  return directions.filter((direction) => !implied.has(direction));
}
