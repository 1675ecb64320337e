import { create } from 'zustand';
import type { ReactNode } from 'react';

interface OpenDialog {
  readonly key: number;
  readonly content: ReactNode;
  readonly cancel: () => void;
}

export const useDialogs = create<{ readonly dialogs: readonly OpenDialog[] }>(() => ({ dialogs: [] }));

let lastKey = 0;

/** Shows a dialog until it calls `close`, and gives what it passed: nothing when it was cancelled. */
export function showDialog<T = void>(render: (close: (result?: T) => void) => ReactNode): Promise<T | undefined> {
  return new Promise((resolve) => {
    const key = ++lastKey;
    const close = (result?: T) => {
      useDialogs.setState(({ dialogs }) => ({ dialogs: dialogs.filter((other) => other.key !== key) }));
      resolve(result);
    };
    const dialog = { key, content: render(close), cancel: () => close() };
    useDialogs.setState(({ dialogs }) => ({ dialogs: [...dialogs, dialog] }));
  });
}
