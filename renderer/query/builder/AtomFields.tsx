import { ArrowLeftRight, Plus } from 'lucide-react';
import { useId, useState } from 'react';
import { builtInOf, valuesOf } from '../../../core/query/catalogue.ts';
import type { Atom, Bound, Comparison, Operator, Term } from '../../../core/query/syntax.ts';
import { numberOf } from '../../../core/query/tokens.ts';
import { TILES } from '../../../core/relations/tiles.ts';
import { useDocument } from '../../store/document.ts';
import { IconButton } from '../../ui/Button.tsx';
import { Select, TextInput } from '../../ui/fields.tsx';
import { Swatch } from '../../ui/Swatch.tsx';
import { constant, propertyLabel } from './kinds.ts';
import { TermPicker } from './TermPicker.tsx';
import { TilePicker } from './TilePicker.tsx';

interface Props<T extends Atom> {
  readonly atom: T;
  readonly variables: readonly string[];
  /** A term other than the condition's first, for when it needs a second. */
  readonly other: Term;
  readonly onChange: (atom: Atom) => void;
}

/** The fields that follow the kind of a condition, in the order of a sentence. */
export function AtomFields({ atom, ...props }: Props<Atom>) {
  if (atom.kind === 'comparison') return <ComparisonFields atom={atom} {...props} />;
  const { variables, onChange } = props;
  return (
    <>
      {atom.kind === 'cardinal' && <Alternatives atom={atom} {...props} />}
      {atom.kind === 'percent' && (
        <TilePicker
          tiles={atom.tiles}
          hint="The shares in these tiles are added up."
          reference={atom.reference.name}
          onChange={(tiles) => onChange({ ...atom, tiles })}
        />
      )}
      {atom.kind === 'distance' && <BoundFields bound={atom} onChange={(bound) => onChange({ ...atom, ...bound })} />}
      {atom.kind === 'distance' && <span className="muted">from</span>}
      {(atom.kind === 'cardinal' || atom.kind === 'percent') && <span className="muted">of</span>}
      <TermPicker
        label="Reference"
        value={atom.reference}
        variables={variables}
        onChange={(reference) => onChange({ ...atom, reference })}
      />
      {atom.kind === 'percent' && <BoundFields bound={atom} onChange={(bound) => onChange({ ...atom, ...bound })} />}
      {atom.kind === 'percent' && <span className="muted">%</span>}
    </>
  );
}

function Alternatives({ atom, onChange }: Props<Extract<Atom, { kind: 'cardinal' }>>) {
  const { relations } = atom;
  const change = (changed: readonly number[]) => onChange({ ...atom, relations: changed });
  const unused = TILES.map((_, tile) => 1 << tile).find((tile) => !relations.includes(tile));
  return (
    <>
      {relations.map((relation, i) => (
        <span key={i} className="row query-alternative">
          {i > 0 && <span className="muted">or</span>}
          <TilePicker
            tiles={relation}
            hint="The region has area in each chosen tile, and in no other."
            reference={atom.reference.name}
            onChange={(tiles) => change(relations.with(i, tiles))}
            onRemove={relations.length > 1 ? () => change(relations.toSpliced(i, 1)) : undefined}
          />
        </span>
      ))}
      <IconButton
        icon={Plus}
        label="Add an alternative"
        onClick={() => change([...relations, unused ?? relations[0]])}
      />
    </>
  );
}

const OPERATOR_SIGNS: Record<Operator, string> = { '=': '=', '!=': '≠', '<': '<', '<=': '≤', '>': '>', '>=': '≥' };
const OPERATOR_OPTIONS = Object.entries(OPERATOR_SIGNS).map(([value, label]) => ({ value: value as Operator, label }));

function BoundFields({ bound: { operator, value }, onChange }: { bound: Bound; onChange: (bound: Bound) => void }) {
  // "1e" and "-" are on their way to being numbers.
  const [draft, setDraft] = useState<string>();
  const read = (text: string) => numberOf(text.trim());
  return (
    <>
      <Select
        label="Comparison"
        value={operator}
        options={OPERATOR_OPTIONS}
        onChange={(chosen) => onChange({ operator: chosen, value })}
      />
      <TextInput
        className="query-number numeric"
        aria-label="Number"
        inputMode="decimal"
        aria-invalid={draft !== undefined && !Number.isFinite(read(draft))}
        value={draft ?? value}
        onBlur={() => setDraft(undefined)}
        onChange={({ target }) => {
          setDraft(target.value);
          if (Number.isFinite(read(target.value))) onChange({ operator, value: read(target.value) });
        }}
      />
    </>
  );
}

const MAX_LISTED_VALUES = 200;

function ComparisonFields({ atom, variables, other, onChange }: Props<Comparison>) {
  const regions = useDocument((state) => state.configuration.regions);
  const list = useId();
  const { left, operator, right } = atom;
  const values = valuesOf(left, regions);
  const change = (changed: Comparison['right']) => onChange({ ...atom, right: changed });
  return (
    <>
      <Select
        label="Comparison"
        value={operator}
        options={OPERATOR_OPTIONS}
        onChange={(chosen) => onChange({ ...atom, operator: chosen })}
      />
      {right.kind === 'constant' ? (
        <>
          <TextInput
            className="query-value"
            aria-label="Value"
            list={list}
            value={right.text}
            onChange={({ target }) => change(constant(target.value))}
          />
          <datalist id={list}>
            {values.slice(0, MAX_LISTED_VALUES).map((value) => (
              <option key={value} value={value} />
            ))}
          </datalist>
          {builtInOf(left, regions) === 'color' && <Swatch color={right.text} />}
        </>
      ) : (
        <>
          <span className="muted">the {propertyLabel(right, regions)} of</span>
          <TermPicker
            label="Reference"
            value={right.of}
            variables={variables}
            onChange={(of) => change({ ...right, of })}
          />
        </>
      )}
      <IconButton
        icon={ArrowLeftRight}
        label="Compare with another region"
        pressed={right.kind === 'property'}
        onClick={() => change(right.kind === 'constant' ? { ...left, of: other } : constant(values[0] ?? '0'))}
      />
    </>
  );
}
