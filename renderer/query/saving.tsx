import { useState } from 'react';
import type { NamedQuery } from '../../core/document/configuration.ts';
import { baseName } from '../../core/formats/paths.ts';
import { writeStoredQuery } from '../../core/query/stored-query.ts';
import { choosePath } from '../files/choose-path.tsx';
import { chooseOutputPath, saveOutput } from '../files/save-output.ts';
import { showDialog } from '../store/dialogs.ts';
import { commit, currentConfiguration } from '../store/document.ts';
import { host } from '../store/host.ts';
import { notify, notifyError } from '../store/notifications.ts';
import { setProgress } from '../store/status.ts';
import { SubmitButtons } from '../ui/ask.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Field, TextInput } from '../ui/fields.tsx';
import { plural } from '../ui/format.ts';
import { showQuery, useQuery } from './store.ts';

/** The position of the document's query that is on show, or -1. */
export function shownPosition(queries: readonly NamedQuery[], { name, text }: NamedQuery): number {
  const same = (query: NamedQuery) => query.text.replace(/\r\n?/g, '\n').trim() === text.trim();
  const named = queries.findIndex((query) => query.name === name && same(query));
  return named >= 0 ? named : queries.findIndex(same);
}

function setQueries(queries: readonly NamedQuery[], label: string): void {
  commit([{ kind: 'settings', settings: { queries } }], label);
}

function NameDialog({ close }: { close: (name?: string) => void }) {
  const [typed, setTyped] = useState(useQuery.getState().name);
  const name = typed.trim();
  const replaces = currentConfiguration().queries.some((query) => query.name === name);
  return (
    <Dialog
      title="Save the query in the document"
      onClose={close}
      onSubmit={() => name && close(name)}
      footer={<SubmitButtons label={replaces ? 'Replace' : 'Save'} onCancel={close} />}
    >
      <Field label="Name">
        <TextInput
          autoFocus
          required
          value={typed}
          onFocus={({ target }) => target.select()}
          onChange={({ target }) => setTyped(target.value)}
        />
      </Field>
    </Dialog>
  );
}

export async function saveQueryInDocument(): Promise<void> {
  const name = await showDialog<string>((close) => <NameDialog close={close} />);
  if (name === undefined) return;
  const { queries } = currentConfiguration();
  const query = { name, text: useQuery.getState().text.trim() };
  const position = queries.findIndex((other) => other.name === name);
  setQueries(position < 0 ? [...queries, query] : queries.with(position, query), 'Save query');
  useQuery.setState({ name });
}

export function deleteShownQuery(): void {
  const { queries } = currentConfiguration();
  const position = shownPosition(queries, useQuery.getState());
  if (position >= 0) setQueries(queries.toSpliced(position, 1), 'Delete query');
}

export const QUERY_EXTENSIONS = ['xml', 'txt'];

export async function openQueryFile(): Promise<void> {
  const filters = [{ name: 'Queries', extensions: QUERY_EXTENSIONS }];
  const path = await choosePath({ mode: 'open', title: 'Open a query', filters });
  if (path !== undefined) await loadQuery(path);
}

export async function loadQuery(path: string): Promise<void> {
  const { name, text } = await host().readQuery({ path });
  showQuery(text, name);
}

export function saveQueryFile(): Promise<void> {
  const { queries, id } = currentConfiguration();
  const draft = useQuery.getState();
  // A query that was edited since it was loaded may no longer be what its name says.
  const name = queries[shownPosition(queries, draft)]?.name ?? '';
  const content = () => writeStoredQuery({ name, text: draft.text.trim() }, id);
  return saveOutput({ title: 'Save the query as XML', suffix: '-query', extension: 'xml', content });
}

/** The host writes the file from a run of its own, so it has every row, listed or not. */
export async function exportRows(): Promise<void> {
  const { text } = useQuery.getState();
  const path = await chooseOutputPath({ title: 'Export the rows as CSV', suffix: '-rows', extension: 'csv' });
  if (path === undefined) return;
  const abort = new AbortController();
  const onProgress = ({ progress }: { progress?: number }) =>
    setProgress(path, { label: `Writing ${baseName(path)}`, fraction: progress, cancel: () => abort.abort() });
  try {
    onProgress({});
    const { rowCount } = await host().exportQuery({ text, path }, { signal: abort.signal, onProgress });
    notify({ kind: 'success', message: `Exported ${plural(rowCount, 'row')} to ${baseName(path)}` });
  } catch (error) {
    if (!abort.signal.aborted) notifyError(error, `Could not write ${baseName(path)}`);
  } finally {
    setProgress(path, undefined);
  }
}
