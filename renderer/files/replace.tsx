import type { OpenDocument, OpenRequest, Replacing } from '../../host/contract.ts';
import { showDialog } from '../store/dialogs.ts';
import { loadDocument, useDocument } from '../store/document.ts';
import { useFile } from '../store/file.ts';
import { useNotifications } from '../store/notifications.ts';
import { withProgress } from '../store/status.ts';
import { isMidGesture } from '../tools/toolbox.ts';
import { ask } from '../ui/ask.tsx';
import { commitDrafts } from '../ui/DraftInput.tsx';
import { refreshLists } from './lists.ts';
import { save } from './save.ts';
import { withLinesSketched } from './sketched-lines.ts';
import { editsAcknowledged, resync } from './sync.ts';

/** Asks what should become of unsaved changes. Undefined means that the user wants to stay. */
export async function mayReplace(): Promise<Replacing | undefined> {
  commitDrafts();
  if (isMidGesture() && !(await mayDropShape())) return undefined;
  await editsAcknowledged();
  const { state } = useFile.getState();
  if (!state?.dirty) return {};
  const answer = await ask({
    title: `Save the changes to ${state.name}?`,
    message: 'They will be lost if you do not save them.',
    answers: [
      { value: 'discard', label: 'Don’t save', variant: 'danger' },
      { value: 'save', label: 'Save', variant: 'primary' },
    ],
  });
  if (answer === 'discard') return { discard: true };
  return answer === 'save' && (await save()) ? {} : undefined;
}

function mayDropShape() {
  return ask({
    title: 'Leave the unfinished shape?',
    message: 'It is not a region yet, and will be lost.',
    answers: [{ value: 'leave', label: 'Leave it', variant: 'danger' }],
  });
}

/** Shows the document that the host opens. If that fails, the open one stays as it is. */
export async function replaceDocument(
  label: string,
  open: () => Promise<OpenDocument | void>,
  request?: OpenRequest,
): Promise<void> {
  const { revision } = useDocument.getState();
  const opened = await withInputHeld(() => withProgress(label, open));
  const editedMeanwhile = useDocument.getState().revision !== revision;
  useNotifications.setState({ notices: [] });
  showDocument(opened ?? undefined, request);
  // Such an edit was meant for the former document, and the host has applied it to this one.
  if (opened && editedMeanwhile) await resync();
  void refreshLists();
}

export function showDocument(opened: OpenDocument | undefined, request?: OpenRequest): void {
  const { state = null, warnings = [], lines = [], encoding } = opened ?? {};
  useFile.setState({ state, warnings: warnings.map(withLinesSketched), lines, encoding, request });
  loadDocument(opened?.configuration);
}

async function withInputHeld<T>(work: () => Promise<T>): Promise<T> {
  let release = () => {};
  void showDialog((close) => {
    release = close;
    return <div className="scrim busy" />;
  });
  try {
    return await work();
  } finally {
    release();
  }
}
