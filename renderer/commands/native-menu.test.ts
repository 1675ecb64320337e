import { afterEach, expect, test, vi } from 'vitest';
import { createConfiguration } from '../../core/document/configuration.ts';
import { loadDocument } from '../store/document.ts';
import { keepNativeMenu } from './native-menu.ts';
import { useCommands } from './registry.ts';

afterEach(() => vi.useRealTimers());

test('the native menu follows the commands, and runs the enabled ones', () => {
  vi.useFakeTimers();
  const run = vi.fn();
  const commands = [
    { id: 'save', label: 'Save', menu: 'File', group: 'save', shortcuts: ['Mod+S'], run },
    { id: 'a', label: 'a.xml', menu: 'File', group: 'open', submenu: 'Recent', global: true, run },
    { id: 'undo', label: 'Undo', menu: 'Edit', group: 'history', shortcuts: ['Mod+Z'], run },
    { id: 'in', label: 'Zoom in', menu: 'View', group: 'zoom', shortcuts: ['Mod++'], run },
    { id: 'nudge', label: 'Nudge', menu: 'Region', group: 'nudge', unlisted: true, run },
  ];
  useCommands.setState({ commands });
  const host = { setMenu: vi.fn(), on: vi.fn() };
  keepNativeMenu(host);
  const choose = host.on.mock.calls[0][1];
  const menus = () => host.setMenu.mock.lastCall[0].menus;

  expect(menus()).toEqual([
    {
      label: 'File',
      items: [
        { label: 'Recent', items: [{ id: 'a', label: 'a.xml', enabled: true }] },
        'separator',
        { id: 'save', label: 'Save', accelerator: 'CmdOrCtrl+S', enabled: false },
      ],
    },
    {
      label: 'Edit',
      items: [{ id: 'undo', label: 'Undo', accelerator: 'CmdOrCtrl+Z', enabled: true, textRole: 'undo' }],
    },
    { label: 'View', items: [{ id: 'in', label: 'Zoom in', accelerator: 'CmdOrCtrl+Plus', enabled: false }] },
  ]);
  choose('save');
  expect(run).not.toHaveBeenCalled();

  for (let i = 0; i < 2; i++) {
    loadDocument(createConfiguration());
    vi.runAllTimers();
  }
  expect(host.setMenu).toHaveBeenCalledTimes(2);
  expect(menus()[0].items[2].enabled).toBe(true);
  choose('save');
  expect(run).toHaveBeenCalledOnce();
});
