import { Menu as NativeMenu, type MenuItemConstructorOptions as Template } from 'electron';
import type { Menu, MenuCommand, MenuItem } from '../host/contract.ts';

const isMac = () => process.platform === 'darwin';
const SEPARATOR: Template = { type: 'separator' };

/** Until a page has sent its menus, and on macOS while there is no window. */
const BARE_MENUS: readonly Menu[] = [{ label: 'File', items: [] }];

export interface MenuActions {
  choose(command: MenuCommand): void;
  newWindow(): void;
}

/** The page's menus, with what only the desktop can do added. */
export function showMenus(menus: readonly Menu[] | undefined, actions: MenuActions): void {
  const bar = (menus ?? BARE_MENUS).map(({ label, items }): Template => {
    const own = items.map((item) => templateOf(item, actions));
    const added = desktopItems(label, actions);
    const submenu = own.length > 0 && added.length > 0 ? [...own, SEPARATOR, ...added] : [...own, ...added];
    return { label: isMac() ? plain(label) : `&${plain(label)}`, submenu };
  });
  if (isMac()) {
    // Text fields on macOS get their clipboard keys from the menu alone.
    if (!menus) bar.push({ role: 'editMenu' });
    bar.splice(menus?.at(-1)?.label === 'Help' ? -1 : bar.length, 0, { role: 'windowMenu' });
    bar.unshift({ role: 'appMenu' });
  }
  NativeMenu.setApplicationMenu(NativeMenu.buildFromTemplate(bar));
}

function desktopItems(menu: string, { newWindow }: MenuActions): Template[] {
  // macOS adds its own item for the full screen to a menu named View.
  if (menu === 'View') return isMac() ? [] : [{ role: 'togglefullscreen', label: 'Full screen' }];
  if (menu !== 'File') return [];
  return [
    { label: 'New window', accelerator: 'CmdOrCtrl+Shift+N', click: newWindow },
    { role: 'close', label: 'Close window' },
    ...(isMac() ? [] : [{ role: 'quit' } as const]),
  ];
}

function templateOf(item: MenuItem, actions: MenuActions): Template {
  if (item === 'separator') return SEPARATOR;
  const label = plain(item.label);
  if ('items' in item) return { label, submenu: item.items.map((inner) => templateOf(inner, actions)) };
  const { accelerator, enabled = true, checked } = item;
  // The page handles the keys. macOS cannot show a key without also taking it, and a bare one would steal typing.
  const isShown = accelerator !== undefined && (!isMac() || accelerator.includes('CmdOrCtrl'));
  return {
    label,
    enabled,
    ...(checked !== undefined && { type: 'checkbox', checked }),
    ...(isShown && { accelerator, registerAccelerator: false }),
    click(native) {
      // Electron has just flipped the mark, which is the page's to set.
      if (checked !== undefined) native.checked = checked;
      actions.choose(item);
    },
  };
}

/** A single ampersand, as in a recent file's name, would mark the menu's access key. */
function plain(label: string): string {
  return label.replaceAll('&', '&&');
}
