import { InputError } from '../../core/errors.ts';
import { dismiss, notify } from '../store/notifications.ts';

const KEY = 'refused edit';

/** An edit that cannot be made is no failure: the user is told why, and the tool goes on. Returns whether it was made. */
export function unlessRefused(edit: () => void): boolean {
  try {
    edit();
    dismiss(KEY);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify({ kind: 'info', key: KEY, message: error.message });
    return false;
  }
}
