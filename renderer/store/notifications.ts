import { create } from 'zustand';
import { messageOf } from '../../core/errors.ts';

export interface Notice {
  /** Information and success fade by themselves, later if they offer an action; warnings and errors stay. */
  readonly kind: 'info' | 'success' | 'warning' | 'error';
  readonly message: string;
  /** The Problems tab keeps the details, so even a warning may fade. */
  readonly kept?: boolean;
  readonly details?: readonly string[];
  readonly actions?: readonly { readonly label: string; readonly run: () => unknown }[];
  /** A notice replaces the one with the same key. The message is the key by default. */
  readonly key?: string;
}

export const useNotifications = create<{ readonly notices: readonly Notice[] }>(() => ({ notices: [] }));

export const keyOf = (notice: Notice): string => notice.key ?? notice.message;

export function notify(notice: Notice): void {
  dismiss(keyOf(notice));
  useNotifications.setState(({ notices }) => ({ notices: [...notices, notice] }));
}

export function dismiss(key: string): void {
  useNotifications.setState(({ notices }) => ({ notices: notices.filter((notice) => keyOf(notice) !== key) }));
}

/** Shows what went wrong, under a heading such as "Could not save" if one is given. */
export function notifyError(error: unknown, heading?: string): void {
  const cause = messageOf(error);
  notify(heading ? { kind: 'error', message: heading, details: [cause] } : { kind: 'error', message: cause });
}

/** Runs what the user asked for, so that a failure is shown and not lost in the console. */
export async function attempt(action: () => unknown): Promise<void> {
  try {
    await action();
  } catch (error) {
    notifyError(error);
  }
}
