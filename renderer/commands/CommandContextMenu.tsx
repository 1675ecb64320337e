import { ContextMenu } from 'radix-ui';
import type { ReactElement } from 'react';
import { type Command, isEnabled } from './command.ts';
import { menuEntries } from './menu-tree.ts';
import { MenuItems } from './MenuItems.tsx';
import { useCommands } from './registry.ts';
import { useChosen } from './use-chosen.ts';

/** Gives an element the menu of what can be done with the selection. */
export function CommandContextMenu({ children }: { children: ReactElement }) {
  const { rememberFocus, onChoose, onCloseAutoFocus } = useChosen();
  return (
    <ContextMenu.Root modal={false} onOpenChange={(open) => open && rememberFocus()}>
      <ContextMenu.Trigger asChild>{children}</ContextMenu.Trigger>
      <ContextMenu.Portal>
        <ContextMenu.Content className="floating menu" collisionPadding={8} onCloseAutoFocus={onCloseAutoFocus}>
          <ContextualItems onChoose={onChoose} />
        </ContextMenu.Content>
      </ContextMenu.Portal>
    </ContextMenu.Root>
  );
}

function ContextualItems({ onChoose }: { onChoose: (command: Command) => void }) {
  const commands = useCommands((state) => state.commands).filter((command) => command.contextual && isEnabled(command));
  const pairFirst = commands.toSorted((a, b) => Number(b.menu === 'Relations') - Number(a.menu === 'Relations'));
  return <MenuItems entries={menuEntries(pairFirst)} parts={ContextMenu} onChoose={onChoose} />;
}
