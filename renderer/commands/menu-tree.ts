import { type Command, MENUS } from './command.ts';

export interface MenuNode {
  readonly label: string;
  readonly entries: readonly MenuEntry[];
}

export type MenuEntry = 'separator' | MenuNode | Command;

/** Groups named here come in this order, and any others between `*`'s neighbours, as they were defined. */
const GROUP_ORDER = ['open', 'save', 'history', '*', 'delete', 'selection', 'folder', 'panels', 'theme', 'close'];

export function menuBar(commands: readonly Command[]): MenuNode[] {
  const listed = commands.filter((command) => !command.unlisted);
  return MENUS.map((label) => ({
    label,
    entries: menuEntries(listed.filter((command) => command.menu === label)),
  })).filter(({ entries }) => entries.length > 0);
}

export function menuEntries(commands: readonly Command[]): MenuEntry[] {
  const rank = ({ group }: Command) => GROUP_ORDER.indexOf(GROUP_ORDER.includes(group) ? group : '*');
  const groups = new Map<string, MenuEntry[]>();
  const submenus = new Set<string>();
  for (const command of commands.toSorted((a, b) => rank(a) - rank(b))) {
    const { submenu, group } = command;
    if (submenu !== undefined && submenus.has(submenu)) continue;
    if (submenu !== undefined) submenus.add(submenu);
    const entry = submenu === undefined ? command : submenuOf(submenu, commands);
    groups.set(group, [...(groups.get(group) ?? []), entry]);
  }
  return [...groups.values()].flatMap((entries, i): MenuEntry[] => (i > 0 ? ['separator', ...entries] : entries));
}

function submenuOf(label: string, commands: readonly Command[]): MenuNode {
  const members = commands.filter(({ submenu }) => submenu === label);
  return { label, entries: menuEntries(members.map((command) => ({ ...command, submenu: undefined }))) };
}
