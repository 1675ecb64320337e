import type { Host, Menu, MenuCommand, MenuItem } from '../../host/contract.ts';
import { useDialogs } from '../store/dialogs.ts';
import { attempt } from '../store/notifications.ts';
import { type Command, isEnabled, runCommand, watchCommands } from './command.ts';
import { menuBar, type MenuEntry, type MenuNode } from './menu-tree.ts';
import { findCommand, useCommands } from './registry.ts';

const TEXT_ROLES: Record<string, MenuCommand['textRole']> = {
  'Mod+Z': 'undo',
  'Mod+Shift+Z': 'redo',
  'Mod+X': 'cut',
  'Mod+C': 'copy',
  'Mod+V': 'paste',
  'Mod+A': 'selectAll',
};

function nativeMenus(commands: readonly Command[]): Menu[] {
  return menuBar(commands).map(nativeMenu);
}

function nativeMenu({ label, entries }: MenuNode): Menu {
  return { label, items: entries.map(nativeItem) };
}

function nativeItem(entry: MenuEntry): MenuItem {
  if (entry === 'separator') return entry;
  if ('entries' in entry) return nativeMenu(entry);
  const shortcut = entry.shortcuts?.[0];
  const textRole = shortcut === undefined ? undefined : TEXT_ROLES[shortcut];
  return {
    id: entry.id,
    label: entry.label,
    accelerator: shortcut
      ?.replace('Mod', 'CmdOrCtrl')
      .replace('Arrow', '')
      .replace(/(^|\+)\+$/, '$1Plus'),
    // A text field may have something to undo or paste into when the document has not.
    enabled: textRole !== undefined || isEnabled(entry),
    checked: entry.checked?.(),
    textRole,
  };
}

/** Keeps the system's menu bar in step with the commands, and runs what is chosen from it. */
export function keepNativeMenu(host: Pick<Host, 'on' | 'setMenu'>): void {
  let sent = '';
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopWatching: (() => void) | undefined;

  function send() {
    timer = undefined;
    const menus = nativeMenus(useCommands.getState().commands);
    const text = JSON.stringify(menus);
    if (text !== sent) void attempt(() => host.setMenu({ menus }));
    sent = text;
  }

  function watch() {
    stopWatching?.();
    stopWatching = watchCommands(useCommands.getState().commands, () => (timer ??= setTimeout(send, 100)));
    send();
  }

  useCommands.subscribe(watch);
  watch();
  host.on('command', (id) => {
    const command = findCommand(id);
    if (command && useDialogs.getState().dialogs.length === 0) runCommand(command);
  });
}
