import type { Direction } from '../relations/directions.ts';
import type { CardinalRelation } from '../relations/tiles.ts';
import type { Topology } from '../relations/topology.ts';

/** Offsets into the query text; `to` is exclusive. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

export const OPERATORS = ['=', '!=', '<', '<=', '>', '>='] as const;
export type Operator = (typeof OPERATORS)[number];

/** The words for several topological relations at once. */
export const TOPOLOGY_GROUPS = {
  not_disjoint: ['meet', 'overlap', 'equal', 'inside', 'contains', 'covers', 'covered_by'],
  in: ['inside', 'covered_by'],
  consists_of: ['contains', 'covers'],
} as const satisfies Record<string, readonly Topology[]>;

export type TopologyWord = Topology | keyof typeof TOPOLOGY_GROUPS;

export const BUILT_IN_PROPERTIES = ['name', 'color', 'area'] as const;

/** A variable, or a region given by its id or name. */
export interface Term extends Span {
  readonly kind: 'variable' | 'region';
  readonly name: string;
}

/** `f(x)`. The span is that of `f`. */
export interface Property extends Span {
  readonly kind: 'property';
  readonly name: string;
  readonly quoted: boolean;
  readonly of: Term;
}

export interface Constant extends Span {
  readonly kind: 'constant';
  readonly text: string;
  readonly quoted: boolean;
}

export interface Comparison {
  readonly kind: 'comparison';
  readonly left: Property;
  readonly operator: Operator;
  readonly right: Property | Constant;
}

export interface Pair {
  readonly primary: Term;
  readonly reference: Term;
}

export interface Bound {
  readonly operator: Operator;
  readonly value: number;
}

export type SpatialRelation =
  | { readonly kind: 'cardinal'; readonly relations: readonly CardinalRelation[] }
  | { readonly kind: 'topology'; readonly word: TopologyWord }
  | { readonly kind: 'direction'; readonly direction: Direction }
  | ({ readonly kind: 'percent'; readonly tiles: CardinalRelation } & Bound)
  | ({ readonly kind: 'distance' } & Bound);

export type SpatialAtom = SpatialRelation & Pair;

export type Atom = SpatialAtom | Comparison | ({ readonly kind: 'identity' } & Pair);

export type Condition =
  | Atom
  | { readonly kind: 'not'; readonly operand: Condition }
  | { readonly kind: 'and'; readonly operands: readonly Condition[] }
  | { readonly kind: 'or'; readonly operands: readonly Condition[] };

export interface Query {
  /** The variables that a row lists. */
  readonly head: readonly string[];
  /** Whether the text spelt the head out. */
  readonly hasHead: boolean;
  /** The head, then the variables that only have to exist. */
  readonly variables: readonly string[];
  readonly condition: Condition;
}

export function isSpatial(atom: Atom): atom is SpatialAtom {
  return atom.kind !== 'comparison' && atom.kind !== 'identity';
}

export function topologiesOf(word: TopologyWord): readonly Topology[] {
  return word === 'not_disjoint' || word === 'in' || word === 'consists_of' ? TOPOLOGY_GROUPS[word] : [word];
}

export function atomsOf(condition: Condition): Atom[] {
  if (condition.kind === 'not') return atomsOf(condition.operand);
  return condition.kind === 'and' || condition.kind === 'or' ? condition.operands.flatMap(atomsOf) : [condition];
}

export function propertiesOf({ left, right }: Comparison): Property[] {
  return right.kind === 'property' ? [left, right] : [left];
}

export function termsOf(atom: Atom): Term[] {
  return atom.kind === 'comparison' ? propertiesOf(atom).map(({ of }) => of) : [atom.primary, atom.reference];
}

export function compare<T extends number | string>(left: T, operator: Operator, right: T): boolean {
  switch (operator) {
    case '=':
      return left === right;
    case '!=':
      return left !== right;
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
  }
}
