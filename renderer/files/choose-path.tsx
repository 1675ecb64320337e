import type { FileChoice } from '../../host/contract.ts';
import { showDialog } from '../store/dialogs.ts';
import { host, hostInfo } from '../store/host.ts';
import { FileChooser } from './FileChooser.tsx';

/** Asks for a file: in the system's dialog under Electron, and in our own when served. Undefined if cancelled. */
export async function choosePath(choice: FileChoice): Promise<string | undefined> {
  if (hostInfo().kind === 'electron') return (await host().chooseFile(choice)) ?? undefined;
  return showDialog<string>((close) => <FileChooser choice={choice} close={close} />);
}
