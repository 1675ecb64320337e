import { baseName, withoutExtension } from '../../core/formats/paths.ts';
import type { FileContent } from '../../host/contract.ts';
import { failureOf } from '../connection/host-error.ts';
import { useFile } from '../store/file.ts';
import { host } from '../store/host.ts';
import { notify, notifyError } from '../store/notifications.ts';
import { setProgress } from '../store/status.ts';
import { choosePath } from './choose-path.tsx';

interface Destination {
  /** The dialog's title, such as "Export relations". */
  readonly title: string;
  /** Added to the document's name in the suggestion, such as "-relations". */
  readonly suffix?: string;
  readonly extension: string;
}

interface Output extends Destination {
  /** Called once the user has chosen where. It may tell the share that is done. */
  readonly content: (onProgress: (fraction: number) => void) => FileContent | Promise<FileContent>;
}

/** Asks where a file made from the document should go, suggesting the document's own folder and name. */
export function chooseOutputPath({ title, suffix = '', extension }: Destination): Promise<string | undefined> {
  const { state } = useFile.getState();
  const stem = withoutExtension(state?.suggestedPath ?? 'Untitled') + suffix;
  // Pressing Enter twice must not aim at the file that the document came from.
  const defaultPath = `${stem}${`${stem}.${extension}` === state?.path ? '-copy' : ''}.${extension}`;
  const filters = [{ name: `${extension.toUpperCase()} files`, extensions: [extension] }];
  return choosePath({ mode: 'save', title, defaultPath, filters });
}

/** Asks where, writes with progress and cancel, and says how it went. */
export async function saveOutput(output: Output): Promise<void> {
  const path = await chooseOutputPath(output);
  if (path === undefined) return;
  const abort = new AbortController();
  const label = `Writing ${baseName(path)}`;
  const onProgress = (fraction?: number) => {
    if (!abort.signal.aborted) setProgress(path, { label, fraction, cancel: () => abort.abort() });
  };
  try {
    onProgress();
    await host().writeFile(path, await output.content(onProgress), { signal: abort.signal });
    notify({ kind: 'success', message: `Exported ${baseName(path)}` });
  } catch (error) {
    if (!abort.signal.aborted && failureOf(error)?.code !== 'cancelled') {
      notifyError(error, `Could not write ${baseName(path)}`);
    }
  } finally {
    setProgress(path, undefined);
  }
}
