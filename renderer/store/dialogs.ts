import { create } from 'zustand';
import type { ReactNode } from 'react';

interface OpenDialog {
  readonly key: number;
  readonly content: ReactNode;
}

export const useDialogs = create<{ readonly dialogs: readonly OpenDialog[] }>(() => ({ dialogs: [] }));

let lastKey = 0;

/** Shows a dialog until it calls `close`, and gives what it passed: nothing when it was cancelled. */
export function showDialog<T = void>(render: (close: (result?: T) => void) => ReactNode): Promise<T | undefined> {
  return new Promise((resolve) => {
    const key = ++lastKey;
    const content = render((result) => {
      useDialogs.setState(({ dialogs }) => ({ dialogs: dialogs.filter((dialog) => dialog.key !== key) }));
      resolve(result);
    });
    useDialogs.setState(({ dialogs }) => ({ dialogs: [...dialogs, { key, content }] }));
  });
}
