import type { Region } from '../../../core/document/configuration.ts';
import { NAMED_RELATIONS } from '../../../core/query/atom-parser.ts';
import { builtInOf } from '../../../core/query/check.ts';
import { type Atom, type Constant, type Pair, type Term, termsOf } from '../../../core/query/syntax.ts';
import { DIRECTIONS } from '../../../core/relations/directions.ts';
import { parseCardinal } from '../../../core/relations/tiles.ts';
import { needsQuotes, phraseOf, type PropertyName, propertyNames, TOPOLOGY_ORDER, valuesOf } from '../vocabulary.ts';

/** One entry of the list that says what a row tests. */
export interface Kind {
  readonly key: string;
  readonly label: string;
  /** A condition of this kind on two terms, with something sensible in its other fields. */
  readonly create: (pair: Pair) => Atom;
}

export function keyOf(atom: Atom, regions: readonly Region[]): string {
  if (atom.kind === 'comparison') return propertyKey(atom.left, regions);
  return atom.kind === 'topology' ? atom.word : atom.kind === 'direction' ? atom.direction : atom.kind;
}

function propertyKey(property: PropertyName, regions: readonly Region[]): string {
  return builtInOf(property, regions) ?? `attribute ${property.name}`;
}

export function propertyLabel(property: PropertyName, regions: readonly Region[]): string {
  const builtIn = builtInOf(property, regions);
  if (builtIn) return builtIn === 'color' ? 'colour' : builtIn;
  return builtInOf({ ...property, quoted: false }, regions) ? `attribute “${property.name}”` : property.name;
}

export function constant(text: string): Constant {
  return { kind: 'constant', text, quoted: needsQuotes(text) };
}

/** Keeps the terms of a condition when its kind changes. */
export function pairOf(atom: Atom, fallback: Term): Pair {
  const [primary, reference = fallback] = termsOf(atom);
  return { primary, reference };
}

function namedKind(key: string): Kind {
  const relation = NAMED_RELATIONS.get(key)!;
  return { key, label: phraseOf(relation)!, create: (pair) => ({ ...relation, ...pair }) };
}

export function propertyKind(property: PropertyName, regions: readonly Region[]): Kind {
  const key = propertyKey(property, regions);
  return {
    key,
    label: `has ${propertyLabel(property, regions)}`,
    create: ({ primary }) => ({
      kind: 'comparison',
      left: { kind: 'property', name: property.name, quoted: property.quoted, of: primary, from: 0, to: 0 },
      operator: key === 'area' ? '>' : '=',
      right: constant(key === 'area' ? '0' : (valuesOf(property, regions)[0] ?? '')),
    }),
  };
}

const PLACE_KINDS: readonly Kind[] = [
  {
    key: 'cardinal',
    label: 'lies in exactly the tiles',
    create: (pair) => ({ kind: 'cardinal', relations: [parseCardinal('N')!], ...pair }),
  },
  {
    key: 'percent',
    label: 'has a share in the tiles',
    create: (pair) => ({ kind: 'percent', tiles: parseCardinal('NW:N:NE')!, operator: '>', value: 50, ...pair }),
  },
  {
    key: 'distance',
    label: 'is at a distance',
    create: (pair) => ({ kind: 'distance', operator: '<', value: 10, ...pair }),
  },
];

const IDENTITY: Kind = { key: 'identity', label: 'is', create: (pair) => ({ kind: 'identity', ...pair }) };

export function kindGroups(regions: readonly Region[]): [title: string, kinds: readonly Kind[]][] {
  const directions = DIRECTIONS.map(namedKind).sort((a, b) => a.label.localeCompare(b.label));
  return [
    ['Direction and distance', PLACE_KINDS],
    ['Contact', TOPOLOGY_ORDER.map(namedKind)],
    ['The region itself', [IDENTITY, ...propertyNames(regions).map((property) => propertyKind(property, regions))]],
    ['Direction by projection', directions],
  ];
}
