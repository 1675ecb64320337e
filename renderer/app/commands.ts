import { Command as CommandIcon, Keyboard, PanelBottom, Redo2, Undo2 } from 'lucide-react';
import type { Command } from '../commands/command.ts';
import { showPalette } from '../commands/CommandPalette.tsx';
import { showShortcutSheet } from '../commands/ShortcutSheet.tsx';
import { redo, undo, useDocument } from '../store/document.ts';
import { chooseTheme, type ThemeChoice, useTheme } from '../store/theme.ts';
import { type BottomTab, showTab, useView } from '../store/view.ts';
import { lineCameLast, removeLastLine, useLinework } from '../tools/linework.ts';
import { activeTool, isMidGesture, useMidGesture } from '../tools/toolbox.ts';
import { commitDrafts } from '../ui/DraftInput.tsx';
import { focusPanel } from '../ui/focus.ts';
import { showAbout } from './About.tsx';

export const undoCommand: Command = {
  id: 'edit.undo',
  label: 'Undo',
  menu: 'Edit',
  group: 'history',
  icon: Undo2,
  shortcuts: ['Mod+Z'],
  enabled: () => isMidGesture() || lineCameLast() || useDocument.getState().past.length > 0,
  watch: [useLinework, useMidGesture],
  run() {
    commitDrafts();
    if (isMidGesture()) activeTool().send({ type: 'back' });
    else if (lineCameLast()) removeLastLine();
    else undo();
  },
};

export const redoCommand: Command = {
  id: 'edit.redo',
  label: 'Redo',
  menu: 'Edit',
  group: 'history',
  icon: Redo2,
  shortcuts: ['Mod+Shift+Z', 'Mod+Y'],
  enabled: () => useDocument.getState().future.length > 0,
  run: redo,
};

export const paletteCommand: Command = {
  id: 'help.palette',
  label: 'Command palette…',
  menu: 'Help',
  group: 'help',
  icon: CommandIcon,
  shortcuts: ['Mod+K', 'Mod+Shift+P'],
  global: true,
  run: showPalette,
};

export const bottomPanelCommand: Command = {
  id: 'view.bottomPanel',
  label: 'Bottom panel',
  menu: 'View',
  group: 'panels',
  icon: PanelBottom,
  shortcuts: ['Mod+J'],
  checked: () => useView.getState().bottomOpen,
  run: () => useView.setState(({ bottomOpen }) => ({ bottomOpen: !bottomOpen })),
};

export const TABS: readonly { id: BottomTab; label: string }[] = [
  { id: 'relations', label: 'Relations' },
  { id: 'query', label: 'Query' },
  { id: 'problems', label: 'Problems' },
];

const THEMES: readonly [ThemeChoice, string][] = [
  ['system', 'As the system'],
  ['light', 'Light'],
  ['dark', 'Dark'],
];

export const appCommands: Command[] = [
  undoCommand,
  redoCommand,
  ...TABS.map(({ id, label }, index): Command => ({
    id: `view.${id}`,
    label: `Show ${label.toLowerCase()}`,
    menu: 'View',
    group: 'panels',
    shortcuts: [`Mod+${index + 1}`],
    run: () => showTab(id),
  })),
  bottomPanelCommand,
  {
    id: 'view.nextPanel',
    label: 'Go to the next panel',
    menu: 'View',
    group: 'panels',
    shortcuts: ['F6'],
    run: () => focusPanel(1),
  },
  {
    id: 'view.previousPanel',
    label: 'Go to the previous panel',
    menu: 'View',
    group: 'panels',
    shortcuts: ['Shift+F6'],
    run: () => focusPanel(-1),
  },
  ...THEMES.map(([choice, label]): Command => ({
    id: `view.theme.${choice}`,
    label,
    menu: 'View',
    group: 'theme',
    submenu: 'Theme',
    global: true,
    watch: [useTheme],
    checked: () => useTheme.getState().choice === choice,
    run: () => chooseTheme(choice),
  })),
  paletteCommand,
  {
    id: 'help.shortcuts',
    label: 'Keyboard shortcuts',
    menu: 'Help',
    group: 'help',
    icon: Keyboard,
    shortcuts: ['?', 'F1'],
    global: true,
    run: showShortcutSheet,
  },
  { id: 'help.about', label: 'About CARDIRECT', menu: 'Help', group: 'about', global: true, run: showAbout },
];
