export const IS_MAC = typeof navigator !== 'undefined' && navigator.platform.startsWith('Mac');

type Keystroke = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const partsOf = (shortcut: string) => shortcut.split(/\+(?!$)/);

export function matchesShortcut(event: Keystroke, shortcut: string, mac = IS_MAC): boolean {
  const modifiers = partsOf(shortcut);
  const key = modifiers.pop()!;
  const [mod, other] = mac ? [event.metaKey, event.ctrlKey] : [event.ctrlKey, event.metaKey];
  if (other || mod !== modifiers.includes('Mod') || event.altKey !== modifiers.includes('Alt')) return false;
  // Whether ? or + takes Shift depends on the keyboard, so Shift is not compared for signs.
  if (/^[^a-z\d]$/i.test(key)) return event.key === key;
  return event.shiftKey === modifiers.includes('Shift') && keyName(event).toLowerCase() === key.toLowerCase();
}

/** The key's place stands in where it types no Latin letter or digit, as on Greek and French keyboards. */
function keyName({ key, code }: Keystroke): string {
  if (key === ' ') return 'Space';
  if (code.startsWith('Digit')) return code.slice(-1);
  return code.startsWith('Key') && !/^[!-~]$/.test(key) ? code.slice(-1) : key;
}

const KEY_NAMES: Record<string, string> = {
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  Escape: 'Esc',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
  ...(IS_MAC ? { Mod: '⌘', Shift: '⇧', Alt: '⌥' } : { Mod: 'Ctrl' }),
};

export function formatShortcut(shortcut: string): string {
  return partsOf(shortcut)
    .map((part) => KEY_NAMES[part] ?? part)
    .join(IS_MAC ? '' : '+');
}

const NOT_TEXT = new Set(['checkbox', 'radio', 'range', 'button', 'color']);

/** Whether keys pressed on this element are somebody's typing. */
export function isTyping(target: EventTarget | null): boolean {
  // The query editor is in a shadow root, and events from it name only the root's host.
  if (target instanceof Element && target.shadowRoot?.activeElement) return isTyping(target.shadowRoot.activeElement);
  if (target instanceof HTMLInputElement) return !NOT_TEXT.has(target.type);
  return target instanceof HTMLElement && (target.isContentEditable || target.matches('textarea, select'));
}

/** Whether an open dialog or menu has the keyboard. */
export function isInOverlay(target: EventTarget | null): boolean {
  return target instanceof Element && target.closest('[role=dialog], [role=alertdialog], [role=menu]') !== null;
}
