import type { ReactNode } from 'react';
import { showDialog } from '../store/dialogs.ts';
import { Button } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { Field, TextInput } from './fields.tsx';

interface Question<T> {
  readonly title: string;
  readonly message: ReactNode;
  /** Shown after Cancel. The primary one has the focus. */
  readonly answers: readonly { value: T; label: string; variant?: 'primary' | 'danger' }[];
}

/** Gives the chosen answer's value, or undefined for Cancel. */
export function ask<T extends string>({ title, message, answers }: Question<T>): Promise<T | undefined> {
  return showDialog<T>((close) => (
    <Dialog
      title={title}
      onClose={close}
      footer={
        <>
          <Button onClick={() => close()}>Cancel</Button>
          {answers.map(({ value, label, variant }) => (
            <Button key={value} variant={variant} autoFocus={variant === 'primary'} onClick={() => close(value)}>
              {label}
            </Button>
          ))}
        </>
      }
    >
      <div className="selectable">{message}</div>
    </Dialog>
  ));
}

export function askText(title: string, label: string): Promise<string | undefined> {
  let text = '';
  return showDialog<string>((close) => (
    <Dialog
      title={title}
      onClose={close}
      onSubmit={() => close(text.trim())}
      footer={<SubmitButtons label="OK" onCancel={close} />}
    >
      <Field label={label}>
        <TextInput autoFocus onChange={(event) => (text = event.target.value)} />
      </Field>
    </Dialog>
  ));
}

/** The usual footer of a dialog with `onSubmit`. */
export function SubmitButtons({ label, onCancel }: { label: string; onCancel: () => void }) {
  return (
    <>
      <Button onClick={() => onCancel()}>Cancel</Button>
      <Button type="submit" variant="primary">
        {label}
      </Button>
    </>
  );
}
