import type { Edit } from '../../core/document/edits.ts';
import { currentConfiguration } from '../store/document.ts';
import { host } from '../store/host.ts';
import { notifyError } from '../store/notifications.ts';

let lastSent: Promise<unknown> = Promise.resolve();
let resyncing = false;

export function sendEdit(edit: Edit): void {
  lastSent = host().edit({ edit }).catch(resync);
}

/** Once this resolves, the host's word on unsaved changes takes in every edit so far. */
export const editsAcknowledged = (): Promise<unknown> => lastSent;

/** The page's copy is the one that the user sees, so it is the one that counts when the two part ways. */
export async function resync(): Promise<void> {
  if (resyncing) return;
  resyncing = true;
  try {
    await host().resync({ configuration: currentConfiguration() });
  } catch (error) {
    notifyError(error, 'The last change cannot be saved. Undo it to go on.');
  } finally {
    resyncing = false;
  }
}
