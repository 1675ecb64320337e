import type { Effort, Explanation } from '../../../core/query/types.ts';
import { formatCount } from '../../ui/format.ts';

function Counts({ effort, matches }: { effort: Effort; matches: number }) {
  return [effort.nodesRead, effort.candidates, effort.refinements, matches].map((count, i) => (
    <td key={i}>{formatCount(count)}</td>
  ));
}

/** How the engine went about the query. */
export function PlanView({ explanation }: { explanation: Explanation }) {
  const { normalForm, steps, impossible, rows } = explanation;
  return (
    <section className="query-plan selectable" aria-label="Query plan" tabIndex={0}>
      <table className="numeric">
        <thead>
          <tr>
            <th>Order</th>
            <th title="Nodes of the R-tree that were opened">Nodes read</th>
            <th title="Regions that were looked at">Candidates</th>
            <th title="Tests that needed the outlines, because boxes could not decide">Refinements</th>
            <th title="Combinations that passed">Rows</th>
          </tr>
        </thead>
        <tbody>
          {steps.map((step) => (
            <tr key={step.variable}>
              <td>
                <span className="query-variable">{step.variable}</span> {step.method}
              </td>
              <Counts effort={step} matches={step.matches} />
            </tr>
          ))}
          <tr>
            <th scope="row">{impossible ? 'No search was needed' : 'In all'}</th>
            <Counts effort={explanation} matches={rows} />
          </tr>
        </tbody>
      </table>
      <h3>Normal form: all of these must hold</h3>
      <ul>
        {normalForm.map((clause, i) => (
          <li key={i}>
            <code>{clause}</code>
          </li>
        ))}
      </ul>
    </section>
  );
}
