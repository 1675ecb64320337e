import { type Configuration, positionsOf, type Region } from '../document/configuration.ts';
import { listed, quoted } from '../formats/wording.ts';
import { attributeNames, builtInOf, lookUp, positionsByName, SHARED_NAME } from './catalogue.ts';
import { nearest } from './nearest.ts';
import { parseQuery } from './parser.ts';
import { QueryError, type QuerySource } from './query-error.ts';
import { regionText, wordOrQuoted } from './query-text.ts';
import { refuseBareProperty } from './slips.ts';
import { atomsOf, BUILT_IN_PROPERTIES, type Property, propertiesOf, type Query } from './syntax.ts';
import { type Comparison, type Term, termsOf } from './syntax.ts';
import { numberOf } from './tokens.ts';
import { type QueryWarning, warningsOn } from './warnings.ts';

/**
 * A query whose names all exist. The engine works on a row of slots, each holding a region's position: first one for
 * each variable, then one for each region that the query names.
 */
export interface CheckedQuery extends Query {
  readonly slots: ReadonlyMap<Term, number>;
  /** The row before any variable has a region. */
  readonly initialRow: readonly number[];
  readonly warnings: readonly QueryWarning[];
}

/** Throws a QueryError for a fault in the syntax, an unknown region or an unknown attribute. */
export function checkQuery(source: QuerySource, configuration: Configuration): CheckedQuery {
  const query = parseQuery(source);
  const { head, hasHead, variables, condition } = query;
  const slots = new Map<Term, number>();
  const initialRow = variables.map(() => -1);
  const atoms = atomsOf(condition);
  for (const atom of atoms) {
    if (atom.kind === 'comparison') checkComparison(atom, source, configuration);
    if (atom.kind === 'identity') checkIdentity(atom.primary, source, configuration, variables[0]);
    for (const term of termsOf(atom)) {
      if (term.kind === 'variable') {
        slots.set(term, variables.indexOf(term.name));
        continue;
      }
      const position = positionOf(term, source, configuration, variables);
      if (!initialRow.includes(position)) initialRow.push(position);
      slots.set(term, initialRow.indexOf(position));
    }
  }
  const warnings = warningsOn(query, atoms, configuration.regions);
  return { head, hasHead, variables, condition, slots, initialRow, warnings };
}

/** The region that a query means by this id or name, if exactly one. */
export function regionNamed(regions: readonly Region[], idOrName: string): Region | undefined {
  return regions[lookUp(regions, idOrName) ?? -1];
}

/** What to call a region in a query: its name where that is enough, otherwise its id. */
export function shortestName(regions: readonly Region[], region: Region): string {
  return regionNamed(regions, region.name) === region ? region.name : region.id;
}

function positionOf(
  term: Term,
  source: QuerySource,
  configuration: Configuration,
  variables: readonly string[],
): number {
  const { regions } = configuration;
  const position = lookUp(regions, term.name);
  if (position === undefined) {
    const guess = nearest(term.name, [...positionsByName(regions).keys(), ...positionsOf(regions).keys()]);
    throw new QueryError(
      `There is no region ${quoted(term.name)}.`,
      source,
      term,
      guess && regionText(guess, variables),
    );
  }
  if (position === SHARED_NAME) {
    const ids = regions.flatMap(({ id, name }) => (name.normalize() === term.name.normalize() ? id : []));
    throw new QueryError(
      `${ids.length} regions are named ${quoted(term.name)}. Use an id: ${listed(ids)}.`,
      source,
      term,
    );
  }
  return position;
}

function checkIdentity(left: Term, source: QuerySource, { regions }: Configuration, variable: string): void {
  if (left.kind === 'variable' || lookUp(regions, left.name) !== undefined) return;
  refuseBareProperty(left, [...BUILT_IN_PROPERTIES, ...attributeNames(regions)], source, variable);
}

function checkComparison(comparison: Comparison, source: QuerySource, configuration: Configuration): void {
  for (const property of propertiesOf(comparison)) checkProperty(property, source, configuration);
  const { left, right } = comparison;
  if (right.kind === 'property' || builtInOf(left, configuration.regions) !== 'area') return;
  if (!Number.isNaN(numberOf(right.text.trim()))) return;
  const hint = attributeNames(configuration.regions).has('area') ? ' For the attribute, put "area" in quotes.' : '';
  throw new QueryError(`An area is a number, and ${quoted(right.text)} is not.${hint}`, source, right);
}

function checkProperty(property: Property, source: QuerySource, { regions }: Configuration): void {
  if (builtInOf(property, regions) || attributeNames(regions).has(property.name)) return;
  const guess = nearest(property.name, [...BUILT_IN_PROPERTIES, ...attributeNames(regions)]);
  const reason = `No region has an attribute ${quoted(property.name)}.`;
  throw new QueryError(reason, source, property, guess && wordOrQuoted(guess));
}
