import type { Host } from '../../host/contract.ts';
import { keepNativeMenu } from '../commands/native-menu.ts';
import { useCommands } from '../commands/registry.ts';
import { dispatchShortcut } from '../commands/shortcuts.ts';
import { finishStarting, watchHost } from '../files/watch-host.ts';
import { useFile } from '../store/file.ts';
import { adoptHost, host, preference, setPreference } from '../store/host.ts';
import { attempt, notifyError } from '../store/notifications.ts';
import { chooseTheme, useTheme } from '../store/theme.ts';
import { hasDrafts } from '../ui/DraftInput.tsx';
import { allCommands } from './all-commands.ts';

/** Sets up everything that lives as long as the page does. */
export async function start(connected: Host): Promise<void> {
  const startup = await connected.start();
  adoptHost(connected, startup);
  keepTheme();
  watchHost(startup);
  keepCommands();
  if (startup.info.kind === 'electron') keepNativeMenu(connected);
  else window.addEventListener('beforeunload', (event) => hasDrafts() && event.preventDefault());
  showUncaughtErrors();
  void attempt(() => finishStarting(startup));
}

function keepTheme(): void {
  useTheme.subscribe(({ choice }, before) => {
    if (choice === before.choice) return;
    setPreference('theme', choice);
    void attempt(() => host().setTheme({ theme: choice }));
  });
  const stored = preference('theme');
  if (stored === 'light' || stored === 'dark') chooseTheme(stored);
}

function keepCommands(): void {
  const update = () => useCommands.setState({ commands: allCommands() });
  useFile.subscribe(({ recent }, before) => recent !== before.recent && update());
  update();
  window.addEventListener('keydown', dispatchShortcut);
}

/** An edit that throws in an event handler has changed nothing, and the user should hear why. */
function showUncaughtErrors(): void {
  window.addEventListener('error', ({ error }) => error && notifyError(error, 'That did not work'));
  window.addEventListener('unhandledrejection', ({ reason }) => notifyError(reason, 'That did not work'));
}
