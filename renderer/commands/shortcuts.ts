import { useDialogs } from '../store/dialogs.ts';
import { type Command, isEnabled, runCommand } from './command.ts';
import { isInOverlay, isTyping, matchesShortcut } from './keys.ts';
import { useCommands } from './registry.ts';

/** In a text field these edit the text, or move through it. */
const TEXT_KEYS = /^Mod\+(Shift\+)?([ACVXYZ]|Arrow\w+|Backspace|Delete|Home|End|Enter)$/;

export function worksWhileTyping(shortcut: string): boolean {
  if (/^(Shift\+)?F\d+$/.test(shortcut)) return true;
  // Ctrl+Alt is how Windows reports AltGr, which types letters.
  return shortcut.startsWith('Mod+') && !shortcut.includes('Alt+') && !TEXT_KEYS.test(shortcut);
}

export function dispatchShortcut(event: KeyboardEvent): void {
  if (event.defaultPrevented || event.isComposing) return;
  const typing = isTyping(event.target);
  const applies = (shortcut: string) => matchesShortcut(event, shortcut) && (!typing || worksWhileTyping(shortcut));
  const matching = useCommands.getState().commands.filter(({ shortcuts }) => shortcuts?.some(applies));
  if (matching.length === 0 || copiesSelectedText(event)) return;

  const blocked = isInOverlay(event.target) || useDialogs.getState().dialogs.length > 0;
  const command: Command | undefined = blocked ? undefined : matching.find(isEnabled);
  // Even when nothing runs, Ctrl+S must not save the page.
  if (command || event.ctrlKey || event.metaKey) event.preventDefault();
  if (command) runCommand(command);
}

function copiesSelectedText(event: KeyboardEvent): boolean {
  return matchesShortcut(event, 'Mod+C') && Boolean(getSelection()?.toString());
}
