import { useRef } from 'react';
import { focusedElement } from '../ui/focus.ts';
import { type Command, runCommand } from './command.ts';

/**
 * Runs a menu's command once the menu has closed and the focus is back where the user was working. Run any sooner,
 * a command that focuses a field or opens a dialog would lose the focus again.
 */
export function useChosen() {
  const chosen = useRef<Command>(undefined);
  const former = useRef<Element>(null);
  return {
    rememberFocus: () => void (former.current = focusedElement()),
    onChoose: (command: Command) => void (chosen.current = command),
    onCloseAutoFocus(event: Event) {
      const command = chosen.current;
      if (!command) return;
      chosen.current = undefined;
      event.preventDefault();
      if (former.current instanceof HTMLElement) former.current.focus();
      runCommand(command);
    },
  };
}
