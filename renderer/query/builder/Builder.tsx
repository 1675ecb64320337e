import { Plus } from 'lucide-react';
import { type MouseEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { looksLikeVariable } from '../../../core/query/tokens.ts';
import { currentConfiguration } from '../../store/document.ts';
import { Button } from '../../ui/Button.tsx';
import { setQueryText, useQuery } from '../store.ts';
import { ConditionRow } from './ConditionRow.tsx';
import { propertyKind } from './kinds.ts';
import { type Row, type Sheet, sheetOf, shownVariables, term, textOf, variablesOf, withoutRow } from './rows.ts';

const MAX_ROWS = 50;

const REASONS = {
  faulty: 'The conditions show here as rows once the text is a whole query.',
  nested: 'Rows cannot show an "and" within an "or", or a "not" over a group. Edit this query as text.',
  long: 'This query has too many conditions to show as rows. Edit it as text.',
};

/** The query as rows of conditions. It reads the text and writes it, so either can be edited. */
export function Builder() {
  const text = useQuery((state) => state.text);
  const foot = useRef<HTMLDivElement>(null);
  // While the text is the builder's own, its rows are kept: reading them back could merge or reorder what is being edited.
  const [written, setWritten] = useState<{ text: string; sheet: Sheet }>();
  const read = written?.text === text ? written.sheet : sheetOf(text);
  if (typeof read !== 'string' && read !== written?.sheet) setWritten({ text, sheet: read });
  // Half-typed text leaves the last rows in view, dimmed, so that they do not flash at every key.
  const sheet = read === 'faulty' && written?.sheet.rows.length ? written.sheet : read;
  if (typeof sheet === 'string' || sheet.rows.length > MAX_ROWS) {
    return <p className="query-builder muted">{REASONS[typeof sheet === 'string' ? sheet : 'long']}</p>;
  }

  const change = (changed: Sheet) => {
    setWritten({ text: textOf(changed), sheet: changed });
    setQueryText(textOf(changed));
  };
  const variables = variablesOf(sheet);
  const add = ({ currentTarget }: MouseEvent) => {
    flushSync(() => change({ ...sheet, rows: [...sheet.rows, newRow(variables)] }));
    currentTarget.scrollIntoView({ block: 'nearest' });
  };
  const remove = (index: number) => {
    flushSync(() => change(withoutRow(sheet, index)));
    if (document.activeElement === document.body) foot.current?.querySelector('button')?.focus();
  };
  return (
    <div className="query-builder" role="group" aria-label="Query builder" inert={read === 'faulty'}>
      {sheet.rows.map((row, index) => (
        <ConditionRow
          key={index}
          row={row}
          index={index}
          variables={variables}
          onChange={(changed) => change({ ...sheet, rows: sheet.rows.with(index, changed) })}
          onRemove={() => remove(index)}
        />
      ))}
      <div ref={foot} className="row query-builder-foot">
        <Button icon={Plus} disabled={sheet.rows.length === MAX_ROWS} onClick={add}>
          Add a condition
        </Button>
        {sheet.rows.length === 0 && <span className="muted">to build a query without typing</span>}
        <span className="spacer" />
        {variables.length > 1 && <Columns sheet={sheet} onChange={change} />}
      </div>
    </div>
  );
}

/** A first row relates two regions; later ones narrow the answer by colour, or by size where there are no colours. */
function newRow(variables: readonly string[]): Row {
  const pair = { primary: term('variable', variables[0] ?? 'x'), reference: term('variable', 'y') };
  if (variables.length === 0)
    return { joiner: 'and', negated: false, atom: { kind: 'topology', word: 'meet', ...pair } };
  const { regions } = currentConfiguration();
  const name = regions.some(({ color }) => color) ? 'color' : 'area';
  return { joiner: 'and', negated: false, atom: propertyKind({ name, quoted: false }, regions).create(pair) };
}

/** Which variables the rows list. */
function Columns({ sheet, onChange }: { sheet: Sheet; onChange: (sheet: Sheet) => void }) {
  const variables = variablesOf(sheet);
  const shown = shownVariables(sheet);
  const toggle = (toggled: string) => {
    const hidden = variables.filter((name) => shown.includes(name) === (name === toggled));
    onChange({ ...sheet, head: variables, hidden });
  };
  return (
    <div className="row" role="group" aria-label="Variables to list">
      <span className="muted">List</span>
      {variables.map((name) => (
        <label key={name} className="checkbox query-variable">
          <input
            type="checkbox"
            checked={shown.includes(name)}
            // Outside the head, a longer name would be read as a region's.
            disabled={shown.includes(name) && (shown.length === 1 || !looksLikeVariable(name))}
            onChange={() => toggle(name)}
          />
          {name}
        </label>
      ))}
    </div>
  );
}
