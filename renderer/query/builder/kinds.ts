import type { Region } from '../../../core/document/configuration.ts';
import { NAMED_RELATIONS } from '../../../core/query/relation-names.ts';
import { builtInOf, type PropertyName, valuesOf } from '../../../core/query/catalogue.ts';
import { type Atom, type Constant, type Pair, type Term, termsOf } from '../../../core/query/syntax.ts';
import { DIRECTIONS } from '../../../core/relations/directions.ts';
import { type CardinalRelation, parseCardinal } from '../../../core/relations/tiles.ts';
import { needsQuotes, phraseOf, propertyNames, TOPOLOGY_ORDER } from '../vocabulary.ts';

/** One entry of the list that says what a row tests. */
interface Kind {
  readonly key: string;
  readonly label: string;
  /** A condition of this kind on two terms, with something sensible in its other fields. */
  readonly create: (pair: Pair, tiles?: CardinalRelation) => Atom;
}

export function keyOf(atom: Atom, regions: readonly Region[]): string {
  if (atom.kind === 'comparison') return propertyKey(atom.left, regions);
  if (atom.kind === 'percent') {
    return (SHARES.find(({ operator, value }) => operator === atom.operator && value === atom.value) ?? ANY_SHARE).key;
  }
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
  return { kind: 'constant', text, quoted: needsQuotes(text), from: 0, to: 0 };
}

/** Keeps a condition's terms and tiles. `other` is the second term if it had only one. */
export function withKind(atom: Atom, kind: Kind, other: Term): Atom {
  const [primary, reference = other] = termsOf(atom);
  const tiles = atom.kind === 'cardinal' ? atom.relations[0] : atom.kind === 'percent' ? atom.tiles : undefined;
  return kind.create({ primary, reference }, tiles);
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

const ANY_SHARE = { key: 'percent', label: 'has a share in the tiles', operator: '>=', value: 25 } as const;

/** The shares that have a word of their own. Their numbers stay in view, and can be changed. */
const SHARES = [
  { key: 'wholly', label: 'lies wholly in the tiles', operator: '=', value: 100 },
  { key: 'mostly', label: 'lies mostly in the tiles', operator: '>', value: 50 },
  { key: 'partly', label: 'reaches into the tiles', operator: '>', value: 0 },
  ANY_SHARE,
] as const;

const PLACE_KINDS: readonly Kind[] = [
  {
    key: 'cardinal',
    label: 'lies in exactly the tiles',
    create: (pair, tiles = parseCardinal('N')!) => ({ kind: 'cardinal', relations: [tiles], ...pair }),
  },
  ...SHARES.map(({ key, label, operator, value }): Kind => ({
    key,
    label,
    create: (pair, tiles = parseCardinal('NW:N:NE')!) => ({ kind: 'percent', tiles, operator, value, ...pair }),
  })),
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
