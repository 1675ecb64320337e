import { baseName } from '../../core/formats/paths.ts';
import type { Written } from '../../host/contract.ts';
import { failureOf } from '../connection/host-error.ts';
import { useFile } from '../store/file.ts';
import { host } from '../store/host.ts';
import { dismiss, notify } from '../store/notifications.ts';
import { withProgress } from '../store/status.ts';
import { messageOf } from '../../core/errors.ts';
import { ask } from '../ui/ask.tsx';
import { commitDrafts } from '../ui/DraftInput.tsx';
import { choosePath } from './choose-path.tsx';
import { XML_FILTER } from './formats.ts';
import { refreshLists } from './lists.ts';

const SAVE_NOTICE = 'save';

/** Says whether the document was saved. */
export function save(): Promise<boolean> {
  return useFile.getState().state?.savePath ? write({}) : saveAs();
}

export async function saveAs(): Promise<boolean> {
  const path = await choosePath({
    mode: 'save',
    title: 'Save as',
    defaultPath: useFile.getState().state?.suggestedPath,
    filters: [XML_FILTER],
  });
  return path !== undefined && write({ path });
}

async function write(request: { path?: string; overwrite?: boolean }): Promise<boolean> {
  commitDrafts();
  dismiss(SAVE_NOTICE);
  try {
    const { state, ...written } = await withProgress('Saving', () => host().save(request));
    useFile.setState({ state });
    reportWritten('Saved', written);
    void refreshLists();
    return true;
  } catch (error) {
    if (failureOf(error)?.code === 'changed-on-disk') return settleConflict(request.path, messageOf(error));
    notify({
      kind: 'error',
      key: SAVE_NOTICE,
      message: 'Could not save',
      details: [messageOf(error), 'Your work is still open, and the file on disk is as it was.'],
      actions: [{ label: 'Save as…', run: saveAs }],
    });
    return false;
  }
}

async function settleConflict(path: string | undefined, reason: string): Promise<boolean> {
  const answer = await ask({
    title: 'The file has changed on disk',
    message: `${reason} Overwriting it loses those changes.`,
    answers: [
      { value: 'overwrite', label: 'Overwrite', variant: 'danger' },
      { value: 'elsewhere', label: 'Save as…', variant: 'primary' },
    ],
  });
  if (answer === 'overwrite') return write({ path, overwrite: true });
  return answer === 'elsewhere' && saveAs();
}

export function reportWritten(verb: string, { path, warnings }: Written): void {
  const kind = warnings.length > 0 ? 'warning' : 'success';
  notify({ kind, key: SAVE_NOTICE, message: `${verb} ${baseName(path)}`, details: warnings });
}
