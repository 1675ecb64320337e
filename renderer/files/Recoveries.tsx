import { History } from 'lucide-react';
import type { Recovery } from '../../host/contract.ts';
import { showDialog } from '../store/dialogs.ts';
import { useFile } from '../store/file.ts';
import { host } from '../store/host.ts';
import { attempt } from '../store/notifications.ts';
import { ask } from '../ui/ask.tsx';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { formatTime } from '../ui/format.ts';
import { refreshLists } from './lists.ts';
import { recover } from './open.ts';

export async function showRecoveries(): Promise<void> {
  await refreshLists();
  await showDialog((close) => (
    <Dialog title="Unsaved work" width={540} onClose={close}>
      <Recoveries onChosen={close} />
    </Dialog>
  ));
}

export function Recoveries({ onChosen }: { onChosen?: () => void }) {
  const recoveries = useFile((state) => state.recoveries);
  if (recoveries.length === 0) return <p className="muted">There is nothing to recover.</p>;
  return (
    <ul className="stack">
      {recoveries.map((recovery) => (
        <li key={recovery.id} className="row recovery">
          <History aria-hidden />
          <div className="spacer truncate" title={recovery.path ?? undefined}>
            <strong>{recovery.name}</strong>
            <p className="muted">Last changed {formatTime(recovery.time)}</p>
          </div>
          <Button variant="quiet" onClick={() => void attempt(() => discard(recovery))}>
            Discard
          </Button>
          <Button
            onClick={() => {
              onChosen?.();
              void attempt(() => recover(recovery));
            }}
          >
            Recover
          </Button>
        </li>
      ))}
    </ul>
  );
}

async function discard({ id, name }: Recovery): Promise<void> {
  const answer = await ask({
    title: `Discard the unsaved work on ${name}?`,
    message: 'It cannot be brought back.',
    answers: [{ value: 'discard', label: 'Discard', variant: 'danger' }],
  });
  if (!answer) return;
  await host().discardRecovery({ id });
  await refreshLists();
}
