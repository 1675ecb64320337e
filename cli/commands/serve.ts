import { spawn } from 'node:child_process';
import { stat } from 'node:fs/promises';
import { homedir } from 'node:os';
import { dirname, resolve } from 'node:path';
import { InputError } from '../../core/errors.ts';
import { fileError } from '../../host/failure.ts';
import { accessWithin } from '../../host/files/access.ts';
import { followLinks } from '../../host/files/atomic-file.ts';
import { readFileStart } from '../../host/files/read-file.ts';
import { stateFolder } from '../../host/installation.ts';
import { Workspace } from '../../host/workspace.ts';
import { hasDisplay } from '../desktop.ts';
import { installation } from '../installation.ts';
import { say } from '../messages.ts';
import { type ReaderOptions, readerOptionsOf } from '../options.ts';
import { startServer } from '../server/server.ts';
import { isTerminal, standardStream } from '../streams.ts';

interface ServeOptions extends ReaderOptions {
  readonly port?: number;
  readonly root?: readonly string[];
  readonly open: boolean;
}

export async function run(file: string | undefined, options: ServeOptions): Promise<void> {
  if (file !== undefined) await readFileStart(file, 1);
  await Promise.all((options.root ?? []).map(checkFolder));
  const path = file === undefined ? undefined : resolve(file);
  const fileFolders = path === undefined ? [] : [dirname(path), dirname(await followLinks(path))];
  const roots = [...fileFolders, ...(options.root ?? [process.cwd(), homedir()])];
  const workspace = await Workspace.create({
    installation,
    stateFolder: stateFolder(),
    startFolder: await followLinks(resolve(roots[0])),
    access: (ownFolders) => accessWithin(roots, ownFolders),
  });
  const launchFile = path === undefined ? undefined : { path, ...readerOptionsOf(options) };
  const server = await startServer(workspace, options.port ?? 0, launchFile);

  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.removeAllListeners(signal).once(signal, () => void server.close().finally(() => process.exit(0)));
  }
  standardStream('stdout').write(`${server.url}\n`);
  if (isTerminal('stderr')) say('Open this address in a browser. Ctrl+C stops the server.');
  if (options.open && hasDisplay()) openBrowser(server.launchUrl);
}

async function checkFolder(folder: string): Promise<void> {
  const stats = await stat(folder).catch((error) => Promise.reject(fileError(error, 'read', folder)));
  if (!stats.isDirectory()) throw new InputError('This is not a folder.', { file: folder });
}

function openBrowser(url: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer.exe' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => say('No browser could be started. Open the address yourself.'))
    .unref();
}
