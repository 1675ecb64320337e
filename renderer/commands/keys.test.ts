import { expect, test } from 'vitest';
import { matchesShortcut } from './keys.ts';
import { worksWhileTyping } from './shortcuts.ts';

const press = (key, code, held = {}) => ({
  key,
  code,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
  ...held,
});

test.each([
  ['P', press('p', 'KeyP'), true],
  ['P', press('P', 'KeyP'), true],
  ['P', press('P', 'KeyP', { shiftKey: true }), false],
  ['P', press('p', 'KeyP', { ctrlKey: true }), false],
  ['P', press('π', 'KeyP'), true],
  ['Mod+Z', press('z', 'KeyY', { ctrlKey: true }), true],
  ['Mod+Y', press('z', 'KeyY', { ctrlKey: true }), false],
  ['Mod+Z', press('Z', 'KeyZ', { ctrlKey: true, shiftKey: true }), false],
  ['1', press('&', 'Digit1'), true],
  ['?', press('?', 'Slash', { shiftKey: true }), true],
  ['Mod++', press('+', 'Equal', { ctrlKey: true, shiftKey: true }), true],
  ['Alt+H', press('˙', 'KeyH', { altKey: true }), true],
])('%s against %j is %s', (shortcut, event, expected) => {
  expect(matchesShortcut(event, shortcut, false)).toBe(expected);
});

test('Mod is the command key on a Mac', () => {
  expect(matchesShortcut(press('s', 'KeyS', { metaKey: true }), 'Mod+S', true)).toBe(true);
  expect(matchesShortcut(press('s', 'KeyS', { ctrlKey: true }), 'Mod+S', true)).toBe(false);
});

test('a text field keeps every key that types or edits', () => {
  const kept = [
    'P',
    'Shift+H',
    'Alt+H',
    'Delete',
    'Mod+A',
    'Mod+V',
    'Mod+Z',
    'Mod+Shift+Z',
    'Mod+Alt+E',
    'Mod+ArrowLeft',
  ];
  expect([...kept, 'Mod+S', 'Mod+Shift+S'].filter(worksWhileTyping)).toEqual(['Mod+S', 'Mod+Shift+S']);
});
