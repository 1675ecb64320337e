import type { DocumentState, Startup } from '../../host/contract.ts';
import { onEdit } from '../store/document.ts';
import { useFile } from '../store/file.ts';
import { host } from '../store/host.ts';
import { attempt, dismiss, notify } from '../store/notifications.ts';
import { refreshLists } from './lists.ts';
import { openFile, revert } from './open.ts';
import { showRecoveries } from './Recoveries.tsx';
import { showDocument } from './replace.tsx';
import { saveAs } from './save.ts';
import { sendEdit } from './sync.ts';

/** Ties the page's document to the host's, and takes up where a reloaded page left off. */
export function watchHost(startup: Startup): void {
  onEdit(sendEdit);
  host().on('document', (state) => useFile.setState({ state }));
  host().on('connection', (connected) => useFile.setState({ connected }));
  host().on('open', (request) => void attempt(() => openFile(request)));
  useFile.subscribe(({ state }, before) => reportStanding(state, before.state));
  if (startup.document) showDocument(startup.document);
}

/** Opens the file named at launch. The start screen lists unsaved work itself; here it would go unseen. */
export async function finishStarting({ open }: Startup): Promise<void> {
  if (open) await openFile(open);
  await refreshLists();
  const { state, recoveries } = useFile.getState();
  if (!state || recoveries.length === 0) return;
  notify({
    kind: 'warning',
    message: 'There is unsaved work from an earlier session',
    actions: [{ label: 'Recover…', run: showRecoveries }],
  });
}

function reportStanding(state: DocumentState | null, before: DocumentState | null): void {
  document.title = state ? `${state.dirty ? '• ' : ''}${state.name} – CARDIRECT` : 'CARDIRECT';

  const path = state?.changedOnDisk ? state.savePath : null;
  if (!path && before?.changedOnDisk) dismiss('changed-on-disk');
  if (path && !before?.changedOnDisk) {
    notify({
      kind: 'warning',
      key: 'changed-on-disk',
      message: `${state?.name} has changed on disk`,
      details: ['Another program or window wrote to it. This window still shows its own version.'],
      actions: [
        { label: 'Load from disk', run: () => revert(path) },
        { label: 'Save as…', run: saveAs },
      ],
    });
  }

  const problem = state?.journalProblem;
  if (!problem && before?.journalProblem) dismiss('journal');
  if (problem && problem !== before?.journalProblem) {
    notify({
      kind: 'warning',
      key: 'journal',
      message: 'Edits cannot be recovered after a crash, so save often',
      details: [problem],
    });
  }
}
