import { type ComponentProps, useEffect, useRef, useState } from 'react';
import { TextInput } from './fields.tsx';

interface Props extends Omit<ComponentProps<'input'>, 'value' | 'onChange'> {
  readonly value: string;
  readonly onCommit: (text: string) => void;
  /** Called after Enter or Esc. */
  readonly onDone?: () => void;
}

/** A text field drops line breaks, so those of imported text go through it as a sign. */
const BREAK_SIGN = '↵';
const LINE_BREAKS = /\r\n?|\n/g;

const pending = new Set<() => void>();

/** Commits what is being typed, so that saving from inside a field saves that too. */
export function commitDrafts(): void {
  for (const finish of pending) finish();
}

export const hasDrafts = (): boolean => pending.size > 0;

/** A field whose text counts once it is finished, by Enter or by leaving. Esc takes it back. */
export function DraftInput({ value, onCommit, onDone, ...rest }: Props) {
  const [draft, setDraft] = useState<string>();
  const lineBreak = value.match(LINE_BREAKS)?.[0];
  const shown = value.replace(LINE_BREAKS, BREAK_SIGN);
  const finish = useRef<() => void>(undefined);

  function forget() {
    if (finish.current) pending.delete(finish.current);
    finish.current = undefined;
    setDraft(undefined);
  }

  function type(text: string) {
    forget();
    setDraft(text);
    finish.current = () => {
      forget();
      if (text !== shown) onCommit(lineBreak ? text.replaceAll(BREAK_SIGN, lineBreak) : text);
    };
    pending.add(finish.current);
  }

  // A click on the map can take the field away before it loses the focus.
  useEffect(() => () => finish.current?.(), []);

  return (
    <TextInput
      {...rest}
      value={draft ?? shown}
      onChange={(event) => type(event.target.value)}
      onBlur={() => finish.current?.()}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing) return;
        if (event.key === 'Enter') finish.current?.();
        else if (event.key === 'Escape') forget();
        else return;
        onDone?.();
      }}
    />
  );
}
