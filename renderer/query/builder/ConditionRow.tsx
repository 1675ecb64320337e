import { X } from 'lucide-react';
import { useMemo } from 'react';
import { type Atom, type Term, termsOf } from '../../../core/query/syntax.ts';
import { useDocument } from '../../store/document.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Select } from '../../ui/fields.tsx';
import { withSpareVariable } from '../editor/suggestions.ts';
import { AtomFields } from './AtomFields.tsx';
import { keyOf, kindGroups, propertyKind, withKind } from './kinds.ts';
import { type Row, term } from './rows.ts';
import { TermPicker } from './TermPicker.tsx';

interface Props {
  readonly row: Row;
  readonly index: number;
  readonly variables: readonly string[];
  readonly onChange: (row: Row) => void;
  readonly onRemove: () => void;
}

const JOINERS = [
  { value: 'and', label: 'and' },
  { value: 'or', label: 'or' },
] as const;

function withSubject(atom: Atom, subject: Term): Atom {
  return atom.kind === 'comparison' ? { ...atom, left: { ...atom.left, of: subject } } : { ...atom, primary: subject };
}

export function ConditionRow({ row, index, variables, onChange, onRemove }: Props) {
  const { atom, joiner, negated } = row;
  const [subject] = termsOf(atom);
  const other = term('variable', withSpareVariable(variables).find((name) => name !== subject.name) ?? 'y');
  const change = (changed: Atom) => onChange({ ...row, atom: changed });
  return (
    <div className="query-condition" role="group" aria-label={`Condition ${index + 1}`} data-joiner={joiner}>
      <span className="query-joiner muted">
        {index === 0 ? (
          'where'
        ) : (
          <Select
            label="Joined by"
            value={joiner}
            options={JOINERS}
            onChange={(chosen) => onChange({ ...row, joiner: chosen })}
          />
        )}
      </span>
      <div className="query-fields">
        {negated && <strong className="query-not">not</strong>}
        <TermPicker
          label="Subject"
          value={subject}
          variables={variables}
          onChange={(chosen) => change(withSubject(atom, chosen))}
        />
        <KindSelect atom={atom} other={other} onChange={change} />
        <AtomFields atom={atom} variables={variables} other={other} onChange={change} />
      </div>
      <Button
        title="Turn this condition into its opposite"
        className="query-negate"
        aria-pressed={negated}
        onClick={() => onChange({ ...row, negated: !negated })}
      >
        Not
      </Button>
      <IconButton icon={X} label="Remove this condition" onClick={onRemove} />
    </div>
  );
}

function KindSelect({ atom, other, onChange }: { atom: Atom; other: Term; onChange: (atom: Atom) => void }) {
  const regions = useDocument((state) => state.configuration.regions);
  const groups = useMemo(() => kindGroups(regions), [regions]);
  const kindWith = (wanted: string) => groups.flatMap(([, kinds]) => kinds).find(({ key }) => key === wanted);
  const current = keyOf(atom, regions);
  return (
    <select
      className="input query-kind"
      aria-label="Test"
      value={current}
      onChange={({ target }) => onChange(withKind(atom, kindWith(target.value)!, other))}
    >
      {atom.kind === 'comparison' && !kindWith(current) && (
        <option value={current}>{propertyKind(atom.left, regions).label}</option>
      )}
      {groups.map(([title, kinds]) => (
        <optgroup key={title} label={title}>
          {kinds.map(({ key, label }) => (
            <option key={key} value={key}>
              {label}
            </option>
          ))}
        </optgroup>
      ))}
    </select>
  );
}
