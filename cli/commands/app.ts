import { resolve } from 'node:path';
import { readFileStart } from '../../host/files/read-file.ts';
import { launchArguments } from '../../host/launch.ts';
import { runElectron } from '../desktop.ts';
import { installation } from '../installation.ts';
import { say } from '../messages.ts';
import { type ReaderOptions, readerOptionsOf } from '../options.ts';

export async function run(file: string | undefined, options: ReaderOptions): Promise<void> {
  // `npm start` moves to the package's folder, away from the one in which the user named the file.
  if (process.env.npm_lifecycle_event === 'start' && process.env.INIT_CWD) process.chdir(process.env.INIT_CWD);
  if (file !== undefined) await readFileStart(file, 1);
  const parameters = file === undefined ? [] : launchArguments({ path: resolve(file), ...readerOptionsOf(options) });
  const obstacle = await runElectron(installation.root, parameters);
  if (obstacle === undefined) return;
  say(`${obstacle}, so CARDIRECT is served to your browser instead.`);
  await (await import('./serve.ts')).run(file, { ...options, open: true });
}
