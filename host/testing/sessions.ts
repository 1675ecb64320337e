import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { accessWithin } from '../files/access.ts';
import { findInstallation, type Installation } from '../installation.ts';
import { Session } from '../session.ts';
import { Workspace } from '../workspace.ts';
import type { Sandbox } from './sandbox.ts';

/** A window with a page in it, which may reach the sandbox's working folder. Its examples are in ../examples. */
export async function openWindow({ home, folder }: Sandbox, parts: Partial<Installation> = {}): Promise<Session> {
  const built = findInstallation(fileURLToPath(new URL('.', import.meta.url)));
  const workspace = await Workspace.create({
    installation: { ...built, examples: join(home, 'examples'), ...parts },
    stateFolder: join(home, '.state'),
    startFolder: folder,
    access: (ownFolders) => accessWithin([folder], ownFolders),
  });
  const session = new Session(workspace);
  session.attach(() => {});
  onTestFinished(() => {
    session.forgetPage();
    return session.settled();
  });
  return session;
}
