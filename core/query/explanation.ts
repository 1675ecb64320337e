import { labelOf, type Region } from '../document/configuration.ts';
import { CONFIGURATIONS, tablesOf } from './box-configurations.ts';
import type { CheckedQuery } from './check.ts';
import type { ClauseWriter } from './normal-form.ts';
import type { Step } from './planner.ts';
import { isSearch, type Probe } from './probes.ts';
import { regionText } from './query-text.ts';
import type { Tally } from './refinement.ts';
import type { Effort, Explanation, StepExplanation } from './types.ts';

const PROBES_NAMED = 4;

export function explainStep(
  { slot, access, lasting, passing }: Step,
  tally: Tally,
  { variables, initialRow }: CheckedQuery,
  regions: readonly Region[],
  writer: ClauseWriter,
): StepExplanation {
  const describe = ({ reference, filter, peers }: Probe) => {
    const name = variables[reference] ?? regionText(labelOf(regions[initialRow[reference]]), variables);
    if (!filter) return peers ? `look up the regions that share a value with ${name}` : `take ${name}`;
    const reach = filter.reach > 0 && filter.reach < Infinity ? `, within ${filter.reach}` : '';
    return `search the R-tree from ${name} (${tablesOf(filter.set).members.length} of ${CONFIGURATIONS} box configurations${reach})`;
  };
  const probes = access?.probes.slice(0, PROBES_NAMED).map(describe) ?? ['scan all regions'];
  if (access && access.probes.length > PROBES_NAMED) probes.push(`${access.probes.length - PROBES_NAMED} more`);
  return {
    variable: variables[slot],
    access: !access ? 'scan' : access.probes.some(isSearch) ? 'search' : 'lookup',
    method: probes.join(', and '),
    clauses: [...lasting, ...passing].map((clause) => writer.clause(clause)),
    ...tally,
  };
}

export function totalEffort(efforts: readonly Effort[]): Effort {
  const sum = (counter: keyof Effort) => efforts.reduce((total, effort) => total + effort[counter], 0);
  return { nodesRead: sum('nodesRead'), candidates: sum('candidates'), refinements: sum('refinements') };
}

/** As lines of plain text. */
export function formatExplanation(explanation: Explanation): string {
  const { normalForm, steps, impossible } = explanation;
  const order = steps.flatMap((step, i) => [
    `  ${i + 1}. ${step.variable}: ${step.method}`,
    ...step.clauses.map((clause) => `     test ${clause}`),
    `     nodes read ${step.nodesRead}, candidates ${step.candidates}, refinements ${step.refinements}, matches ${step.matches}`,
  ]);
  return [
    'Normal form:',
    ...normalForm.map((clause, i) => `  ${i > 0 ? 'and' : '   '} (${clause})`),
    ...(impossible ? [`Impossible: ${impossible}`] : []),
    ...(steps.length > 0 ? [`Order: ${steps.map(({ variable }) => variable).join(', ')}`, ...order] : []),
    `Nodes read: ${explanation.nodesRead}`,
    `Candidates: ${explanation.candidates}`,
    `Refinements: ${explanation.refinements}`,
    `Rows: ${explanation.rows}`,
  ].join('\n');
}
